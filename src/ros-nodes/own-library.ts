/** What a lab's own node or activity gets from `opal-tablet`, and from its `messages`, `bus`, `nodes` and `activities`. */

export * from '../activities/index.ts';
export * from '../core/messages/index.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from '../core/stage/geometry.ts';
export { every, sleep } from '../core/util/clock.ts';
export * from './index.ts';
