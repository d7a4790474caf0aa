export type { AnswerEntry } from '../journal/records.ts';
export { answerEntry } from './kit/answer-entry.ts';
export { numberOption, readOptions, textOption, topicOption, wholeOption } from './kit/options.ts';
export type * from './node.ts';
export { seededRandom, shuffled } from './random.ts';
export { NODE_NAMES, NODES, type NodeName } from './registry.ts';
