import { isPageName } from '../content/books/page-names.ts';
import { currentPage, nextPage, previousPage } from '../stage/book.ts';
import { type Box, clamp, fitInside, STAGE_BOX, square } from '../stage/geometry.ts';
import { isOn } from '../stage/gestures.ts';
import {
  backgroundSize,
  backToFront,
  isAnswer,
  isInSlot,
  MOVE_MS,
  objectBox,
  type Placed,
  type SizeOf,
  sceneSlotBoxes,
  slotBox,
} from '../stage/layout.ts';
import { rulesOf } from '../stage/rules.ts';
import { isSidekickShown } from '../stage/sidekick.ts';
import { sidekickBox } from '../stage/sidekick-layout.ts';
import type { Stage, StageObject, Target } from '../stage/state.ts';
import { NUMBER_PREFIX, type Sprite } from './sprite.ts';
import { isToucanMoving, toucanSprites } from './toucan.ts';

/** What a stage looks like at one moment: plain sprites from back to front, which Canvas draws as well as WebGL. */

const FADE_MS = 450;
const BACKGROUND_Z = 3;
/** An EPUB's page keeps its text clear of our toucan and arrows. Here it is clear of the Unity app's too. */
const UNITY_PAGE_BOX = { x: 178, y: -24, width: STAGE_BOX.width * 0.83, height: STAGE_BOX.height * 0.83 };

const UI = {
  backdrop: 'ui/backdrop',
  slot: 'ui/slot',
  answerSlot: 'ui/answer-slot',
  glow: 'ui/glow',
  roundGlow: 'ui/glow-round',
  correctBox: 'ui/correct-box',
  tick: 'ui/tick',
  cross: 'ui/cross',
  cloud: 'ui/cloud',
  arrow: 'ui/arrow',
  goodbye: 'ui/goodbye',
};
export const UI_PICTURES = Object.values(UI);

/** The Unity app's names for the same things. A lab that has these gets them in place of ours. */
const OWN = {
  backdrop: 'SSBackground',
  slot: 'scene-slots/slot',
  answerSlot: 'answer-slots/slot',
  correct: 'feedback/pos-feedback2',
  incorrect: 'feedback/neg-feedback2',
};

export interface Moment {
  time: number;
  sizeOf: SizeOf;
  /** Whether the content has it, arrived or not. */
  hasPicture(name: string): boolean;
  reducedMotion: boolean;
}

function grown(picture: string, box: Box, factor: number): Sprite {
  return { picture, x: box.x, y: box.y, width: box.width * factor, height: box.height * factor };
}

function fitted(picture: string, box: Box, { sizeOf }: Moment): Sprite {
  return { picture, ...fitInside(sizeOf(picture) ?? box, box) };
}

function covering(picture: string, { sizeOf }: Moment): Sprite {
  return { picture, x: 0, y: 0, ...backgroundSize(sizeOf(picture) ?? STAGE_BOX) };
}

/** A background or a foreground. */
function layerSprites(stage: Stage, object: StageObject | null, moment: Moment): Sprite[] {
  if (!object) return [];
  const { graphic: picture, position } = object;
  if (!rulesOf(stage).placesBackgrounds) return [covering(picture, moment)];
  const { width, height } = moment.sizeOf(picture) ?? STAGE_BOX;
  return [{ picture, x: position?.[0] ?? 0, y: position?.[1] ?? 0, width, height }];
}

function backgroundSprites(stage: Stage, moment: Moment): Sprite[] {
  if (stage.background || stage.rows.scenes + stage.rows.answers === 0)
    return layerSprites(stage, stage.background, moment);
  return [moment.hasPicture(OWN.backdrop) ? covering(OWN.backdrop, moment) : { picture: UI.backdrop, ...STAGE_BOX }];
}

/** Objects with a greater z are drawn behind the background. */
function backgroundDepth(stage: Stage): number {
  if (!rulesOf(stage).placesBackgrounds) return Number.POSITIVE_INFINITY;
  const z = stage.background?.position?.[2] ?? 0;
  return z > 0 ? z : BACKGROUND_Z;
}

function isPressed({ touches, touchEnabled }: Stage, kind: Target['kind']): boolean {
  return touchEnabled && touches.some(({ target }) => target.kind === kind);
}

/** The neighbouring pages are listed unseen, which loads them. */
function pageSprites({ book, rules }: Stage, moment: Moment): Sprite[] {
  if (!book) return [];
  const box = rules === 'unity' && isPageName(currentPage(book)) ? UNITY_PAGE_BOX : STAGE_BOX;
  const neighbours = [nextPage(book), previousPage(book)].map((page) => currentPage({ ...book, page }));
  return [
    fitted(currentPage(book), box, moment),
    ...neighbours.map((page) => ({ ...fitted(page, box, moment), alpha: 0 })),
  ];
}

function ownNumberedSlot(stage: Stage, slot: number, moment: Moment): string | undefined {
  return stage.setup?.inOrder === false && moment.hasPicture(OWN.slot + slot) ? OWN.slot + slot : undefined;
}

function sceneSlotSprite(stage: Stage, slot: number, moment: Moment): Sprite {
  const box = slotBox(stage, slot, false);
  const own = ownNumberedSlot(stage, slot, moment) ?? (moment.hasPicture(OWN.slot) && OWN.slot);
  return own ? grown(own, box, 1) : grown(UI.slot, box, 1.045);
}

function answerSlotSprite(box: Box, moment: Moment): Sprite {
  return grown(moment.hasPicture(OWN.answerSlot) ? OWN.answerSlot : UI.answerSlot, box, 1);
}

/** A lab's own slots may be any shape. */
function hasRoundCard(stage: Stage, { slot, isAnswerSlot }: StageObject, moment: Moment): boolean {
  if (isAnswerSlot) return !moment.hasPicture(OWN.answerSlot);
  return !moment.hasPicture(OWN.slot) && !ownNumberedSlot(stage, slot, moment);
}

function slottedSprite(stage: Stage, object: StageObject, box: Box, moment: Moment): Sprite {
  const sprite = fitted(object.graphic, box, moment);
  if (!hasRoundCard(stage, object, moment)) return sprite;
  // An oblong picture would hide an answer card's border on two sides only.
  const isInset = object.isAnswerSlot && Math.abs(sprite.width - sprite.height) > 1;
  return { ...grown(sprite.picture, sprite, isInset ? 0.93 : 1), rounded: true };
}

function litSlot(stage: Stage): Box | undefined {
  const { highlight: lit, rows } = stage;
  if (lit && 'sceneSlot' in lit) return sceneSlotBoxes(stage)[lit.sceneSlot - 1];
  return lit && 'answerSlot' in lit && lit.answerSlot <= rows.answers
    ? slotBox(stage, lit.answerSlot, true)
    : undefined;
}

function slotSprites(stage: Stage, moment: Moment): Sprite[] {
  const lit = litSlot(stage);
  const awayFromSlot = stage.objects.filter((object) => isAnswer(object) && object.position !== null);
  return [
    ...(lit ? [grown(UI.glow, lit, 1.32)] : []),
    ...sceneSlotBoxes(stage).map((_, index) => sceneSlotSprite(stage, index + 1, moment)),
    ...awayFromSlot.map(({ slot }) => answerSlotSprite(slotBox(stage, slot, true), moment)),
  ];
}

function markSprites(stage: Stage, { object, position }: Placed, moment: Moment): Sprite[] {
  if (!object.isCorrect && !object.isIncorrect) return [];
  const box = objectBox(stage, object, position, moment.sizeOf);
  const own = object.isCorrect ? OWN.correct : OWN.incorrect;
  if (moment.hasPicture(own)) return [fitted(own, grown(own, box, 1.2), moment)];
  const side = clamp(Math.min(box.width, box.height) * 0.3, 56, 84);
  const corner = square(box.x + box.width / 2 - side * 0.4, box.y + box.height / 2 - side * 0.4, side);
  return object.isCorrect
    ? [grown(UI.correctBox, box, 1.08), { picture: UI.tick, ...corner }]
    : [{ picture: UI.cross, ...corner }];
}

function objectSprites(stage: Stage, placed: Placed[], moment: Moment): Sprite[] {
  const { highlight } = stage;
  const touches = stage.touchEnabled ? stage.touches : [];
  const sprites: Sprite[] = [];
  for (const { object, position } of placed) {
    const box = objectBox(stage, object, position, moment.sizeOf);
    const glows =
      (highlight && 'id' in highlight && highlight.id === object.id) || touches.some((touch) => isOn(touch, object.id));
    if (glows) sprites.push(isInSlot(object) ? grown(UI.glow, box, 1.3) : grown(UI.roundGlow, box, 1.6));
    if (isAnswer(object) && object.position === null) sprites.push(answerSlotSprite(box, moment));
    const { graphic: picture, scale } = object;
    if (isInSlot(object) && !rulesOf(stage).stretchesToSlots) sprites.push(slottedSprite(stage, object, box, moment));
    else sprites.push({ picture, ...box, flipX: scale[0] < 0, flipY: scale[1] < 0 });
  }
  return sprites;
}

function numberSprites(stage: Stage, moment: Moment): Sprite[] {
  if (stage.setup?.inOrder !== false) return [];
  const isCovered = (slot: number): boolean =>
    stage.objects.some((object) => object.slot === slot && !object.isAnswerSlot && object.position === null);
  return sceneSlotBoxes(stage).flatMap(({ x, y, width }, index) => {
    // A lab's picture has its own number, until a scene lies over it.
    if (ownNumberedSlot(stage, index + 1, moment) && !isCovered(index + 1)) return [];
    const side = Math.min(56, width * 0.3);
    return {
      picture: NUMBER_PREFIX + (index + 1),
      ...square(x - width / 2 + side * 0.36, y + width / 2 - side * 0.36, side),
    };
  });
}

function arrowSprites(stage: Stage): Sprite[] {
  if (!stage.book || !stage.arrowsShown) return [];
  const { arrowBoxes } = rulesOf(stage);
  return (['previous', 'next'] as const).flatMap((kind) => [
    ...(isPressed(stage, kind) ? [grown(UI.roundGlow, arrowBoxes[kind], 1.6)] : []),
    { picture: UI.arrow, ...arrowBoxes[kind], flipX: kind === 'previous' },
  ]);
}

function sidekickSprites(stage: Stage, { time, reducedMotion }: Moment): Sprite[] {
  if (!isSidekickShown(stage)) return [];
  const box = sidekickBox(stage, time);
  const isLit = isPressed(stage, 'sidekick') || (stage.highlight && 'sidekick' in stage.highlight);
  const glow = isLit ? [grown(UI.roundGlow, box, 1.2)] : [];
  return [...glow, ...toucanSprites(stage.sidekick, box, time, reducedMotion)];
}

export function displayList(stage: Stage, moment: Moment): Sprite[] {
  if (stage.exited) return [{ picture: UI.goodbye, x: 0, y: 0, width: 800, height: 500 }];
  const fading = moment.reducedMotion ? 1 : clamp((moment.time - stage.fade.since + 50) / FADE_MS, 0, 1);
  const cloud = stage.fade.on ? fading : 1 - fading;
  const placed = backToFront(stage, moment.time);
  const depth = backgroundDepth(stage);
  const far = placed.filter(({ position }) => position[2] > depth);
  const scenery = [
    ...objectSprites(stage, far, moment),
    ...backgroundSprites(stage, moment),
    ...pageSprites(stage, moment),
    ...slotSprites(stage, moment),
    ...objectSprites(stage, placed.slice(far.length), moment),
    ...numberSprites(stage, moment),
    ...(stage.feedbackShown ? placed.flatMap((each) => markSprites(stage, each, moment)) : []),
    ...arrowSprites(stage),
  ];
  const sidekick = sidekickSprites(stage, moment);
  const foreground = layerSprites(stage, stage.foreground, moment);
  if (cloud === 0) return scenery.concat(sidekick, foreground);
  return scenery.concat(foreground, { picture: UI.cloud, ...STAGE_BOX, alpha: cloud }, sidekick);
}

/** Whether the next moment will look different with no new input. */
export function isMoving(stage: Stage, { time, reducedMotion }: Moment): boolean {
  return (
    !stage.exited &&
    (time < stage.fade.since + FADE_MS ||
      (isSidekickShown(stage) && isToucanMoving(stage.sidekick, time, reducedMotion)) ||
      (stage.sidekick.move !== undefined && time < stage.sidekick.move.start + MOVE_MS) ||
      stage.objects.some(({ glide }) => glide && time < glide.start + glide.duration))
  );
}
