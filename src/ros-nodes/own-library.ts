/** What a user's own node gets from `opal-tablet`, `opal-tablet/messages`, `opal-tablet/bus` and `opal-tablet/nodes`. */

export * from '../core/messages/index.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from '../core/stage/geometry.ts';
export { every, sleep } from '../core/util/clock.ts';
export * from './index.ts';
