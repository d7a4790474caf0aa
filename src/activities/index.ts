/** What `opal-tablet/activities` exports. */

export { choiceOption, numberOption, textOption, wholeOption } from '../platform/nodes/options.ts';
export { type Activity, defineActivity } from '../platform/play/activity.ts';
export type { ChooseQuestion } from '../platform/play/asking/choose.ts';
export type { OrderQuestion } from '../platform/play/asking/order.ts';
export type { Piece } from '../platform/play/asking/pieces.ts';
export type { PlaceQuestion } from '../platform/play/asking/place.ts';
export type { GameContext } from '../platform/play/game-context.ts';
export type { Result } from '../platform/play/play-state.ts';
