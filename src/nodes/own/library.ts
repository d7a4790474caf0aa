/** What a user's own node gets from `opal-tablet`, `opal-tablet/messages`, `opal-tablet/bus` and `opal-tablet/nodes`. */

export * from '../../messages/index.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from '../../stage/geometry.ts';
export { every, sleep } from '../../util/clock.ts';
export * from '../index.ts';
