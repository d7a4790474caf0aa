export { checkMessage } from './check-message.ts';
export { COMMAND_SCHEMAS, type Command, type PropertiesOf } from './command-schemas.ts';
export * from './constants.ts';
export type { Header, Time } from './fields.ts';
export { isRefusal, opalCommand, parseCommand, type Refusal } from './parse-command.ts';
export { toMilliseconds, toTime } from './stamp.ts';
export { GAME_TOPICS, type OfflineRule, SAR, type Topic, type TopicFamily, topic, topicFamily } from './topics.ts';
export * from './types.ts';
