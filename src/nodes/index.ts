export type { AnswerEntry } from '../journal/records.ts';
export { seededRandom, shuffled } from '../util/random.ts';
export { answerEntry } from './kit/answer-entry.ts';
export { askQuestion, type NodeQuestion } from './kit/ask-question.ts';
export { numberOption, readOptions, textOption, topicOption, wholeOption } from './kit/options.ts';
export type * from './node.ts';
export { NODE_NAMES, NODES, type NodeName } from './registry.ts';
