export type { AnswerEntry } from '../core/journal/records.ts';
export { seededRandom, shuffled } from '../core/util/random.ts';
export { answerEntry } from '../platform/nodes/answer-entry.ts';
export type * from '../platform/nodes/node.ts';
export { numberOption, readOptions, textOption, topicOption, wholeOption } from '../platform/nodes/options.ts';
export { askQuestion, type NodeQuestion } from '../platform/play/ask-question.ts';
export { NODE_NAMES, NODES, type NodeName } from './registry.ts';
