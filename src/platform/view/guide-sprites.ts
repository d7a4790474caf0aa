import type { Framing } from '../../core/stage/framing.ts';
import { type Box, clamp, square } from '../../core/stage/geometry.ts';
import { type Hand, lookOf } from '../../core/stage/look.ts';
import { findObject } from '../../core/stage/objects.ts';
import { screenBox } from '../../core/stage/screen-layout.ts';
import { shownBoxOf } from '../../core/stage/shown.ts';
import type { Stage } from '../../core/stage/state.ts';
import { PICTURE_BOOK_UI, UI } from './furniture.ts';
import { glowAround, shownSlot } from './object-sprites.ts';
import { fitted, grown, type Moment, type Sprite } from './sprite.ts';

/** What guides a child: the hand, the frame round what would be chosen, and the ring of a held finger. */

const HAND_SIDE = 170;
/** Where the fingertip is in the hand's picture, from its centre, as a share of its side. */
const FINGERTIP = [-0.14, 0.42] as const;
const SLIDE_MS = 2200;
const SLIDES = 2;
const TAP_MS = 700;
const TAPS = 3;
const TAP_TRAVEL = 22;
const RING_SIDE = 190;
const RING_DOTS = 72;

const smooth = (share: number): number => (1 - Math.cos(clamp(share, 0, 1) * Math.PI)) / 2;
const lengthOf = (hand: Hand): number => (hand.kind === 'point' ? TAP_MS * TAPS : SLIDE_MS * SLIDES);

/** The nearest place along one side of the screen at which a square of this side is whole. */
const within = (along: number, length: number, side: number): number =>
  clamp(along, (side - length) / 2, (length - side) / 2);

/** With its fingertip at this point, or as near as leaves it whole with `margin` around it. */
function handAt(stage: Stage, x: number, y: number, margin = 0): Sprite {
  const { width, height } = screenBox(lookOf(stage));
  const room = HAND_SIDE + margin * 2;
  const centre = [x - FINGERTIP[0] * HAND_SIDE, y - FINGERTIP[1] * HAND_SIDE] as const;
  return {
    picture: PICTURE_BOOK_UI.hand,
    ...square(within(centre[0], width, room), within(centre[1], height, room), HAND_SIDE),
  };
}

/** It taps, and then stays. It keeps to the card's corner, clear of the face. */
function pointing(stage: Stage, box: Box, elapsed: number): Sprite[] {
  const away = elapsed < TAP_MS * TAPS ? Math.sin((elapsed / TAP_MS) * Math.PI) ** 2 * TAP_TRAVEL : 0;
  const y = box.y - box.height / 2 + Math.min(box.height * 0.45, HAND_SIDE * 0.66);
  const hand = handAt(stage, box.x + box.width * 0.3, y, TAP_TRAVEL);
  return [{ ...hand, x: hand.x + away * 0.3, y: hand.y - away }];
}

function sliding(
  stage: Stage,
  framing: Framing,
  hand: Hand & { kind: 'slide' },
  elapsed: number,
  moment: Moment,
): Sprite[] {
  const { isFromAnswers = false } = hand;
  const { scenes, answers } = stage.rows;
  if (elapsed >= lengthOf(hand) || hand.from > (isFromAnswers ? answers : scenes) || hand.to > scenes) return [];
  const [from, to] = [shownSlot(stage, framing, hand.from, isFromAnswers), shownSlot(stage, framing, hand.to, false)];
  const progress = (elapsed % SLIDE_MS) / SLIDE_MS;
  const share = moment.reducedMotion ? Number(progress > 0.5) : smooth((progress - 0.2) / 0.55);
  const alpha = moment.reducedMotion ? 1 : clamp(Math.min(progress, 1 - progress) * 10, 0, 1);
  const y = from.y + (to.y - from.y) * share + Math.sin(share * Math.PI) * 34;
  const box = { ...from, x: from.x + (to.x - from.x) * share, y };
  const scene = stage.objects.find(({ slot, isAnswerSlot }) => slot === hand.from && isAnswerSlot === isFromAnswers);
  const carried =
    hand.carries && scene ? { ...fitted(scene.graphic, box, moment), rounded: true } : grown(UI.slot, box, 1);
  return [
    { ...carried, alpha: alpha * (hand.carries ? 0.85 : 0.6) },
    { ...handAt(stage, box.x, box.y), alpha },
  ];
}

function pointedBox(stage: Stage, framing: Framing, { time, sizeOf }: Moment): Box | undefined {
  const { hand } = lookOf(stage);
  const object = hand?.kind === 'point' ? findObject(stage, hand.name) : undefined;
  return object && shownBoxOf(stage, framing, { kind: 'object', id: object.id }, time, sizeOf);
}

/** It goes behind the answer that the hand points at. */
export function promptGlow(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  const box = pointedBox(stage, framing, moment);
  return box ? [glowAround(stage, box, 1.24)] : [];
}

function handSprites(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  const { hand, handSince, picked } = lookOf(stage);
  const elapsed = Math.max(0, moment.time - handSince);
  // A child who has begun needs no showing.
  if (hand?.kind === 'slide')
    return picked === null && stage.touches.length === 0 ? sliding(stage, framing, hand, elapsed, moment) : [];
  const box = pointedBox(stage, framing, moment);
  return box ? pointing(stage, box, moment.reducedMotion ? 0 : elapsed) : [];
}

export function litSprites(stage: Stage, framing: Framing, { time, sizeOf }: Moment): Sprite[] {
  const { lit } = lookOf(stage);
  const box = lit && shownBoxOf(stage, framing, lit, time, sizeOf);
  if (!box) return [];
  const rim = lit.kind === 'page' ? 0 : 26;
  return [{ picture: PICTURE_BOOK_UI.lit, ...box, width: box.width + rim, height: box.height + rim }];
}

function ringSprites(stage: Stage, { time }: Moment): Sprite[] {
  const { hold, holdSince } = lookOf(stage);
  if (!hold) return [];
  const { width, height } = screenBox(lookOf(stage));
  const [x, y] = [within(hold.point[0], width, RING_SIDE), within(hold.point[1], height, RING_SIDE)];
  const dots = Array.from({ length: Math.ceil(clamp((time - holdSince) / hold.ms, 0, 1) * RING_DOTS) }, (_, index) => {
    const angle = (index / RING_DOTS) * Math.PI * 2;
    const radius = RING_SIDE * 0.41;
    return {
      picture: PICTURE_BOOK_UI.ringDot,
      ...square(x + Math.sin(angle) * radius, y + Math.cos(angle) * radius, RING_SIDE * 0.13),
    };
  });
  return [{ picture: PICTURE_BOOK_UI.ring, ...square(x, y, RING_SIDE) }, ...dots];
}

export function guideSprites(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  const { isPaused, isOnBreak } = lookOf(stage);
  const hand = isPaused || isOnBreak ? [] : handSprites(stage, framing, moment);
  return [...hand, ...ringSprites(stage, moment)];
}

export function isGuideMoving(stage: Stage, time: number): boolean {
  const { hand, handSince, hold, holdSince } = lookOf(stage);
  return (hand !== null && time < handSince + lengthOf(hand)) || (hold !== null && time < holdSince + hold.ms);
}
