import { currentPage, nextPage, previousPage } from '../stage/book.ts';
import { type Box, clamp, fitInside, STAGE_BOX, square } from '../stage/geometry.ts';
import { isOn } from '../stage/gestures.ts';
import {
  ARROW_BOXES,
  backgroundSize,
  backToFront,
  isAnswer,
  isInSlot,
  objectBox,
  type SizeOf,
  sceneSlotBoxes,
  slotBox,
} from '../stage/layout.ts';
import { isSidekickShown } from '../stage/sidekick.ts';
import { sidekickBox } from '../stage/sidekick-layout.ts';
import type { Stage, StageObject, Target } from '../stage/state.ts';
import { NUMBER_PREFIX, type Sprite } from './sprite.ts';
import { isToucanMoving, toucanSprites } from './toucan.ts';

/** What a stage looks like at one moment: plain sprites from back to front, which Canvas draws as well as WebGL. */

const FADE_MS = 450;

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

export interface Moment {
  time: number;
  sizeOf: SizeOf;
  reducedMotion: boolean;
}

function grown(picture: string, box: Box, factor: number): Sprite {
  return { picture, x: box.x, y: box.y, width: box.width * factor, height: box.height * factor };
}

function fitted(picture: string, box: Box, { sizeOf }: Moment): Sprite {
  return { picture, ...fitInside(sizeOf(picture) ?? box, box) };
}

function covering(object: StageObject | null, { sizeOf }: Moment): Sprite[] {
  return object
    ? [{ picture: object.graphic, x: 0, y: 0, ...backgroundSize(sizeOf(object.graphic) ?? STAGE_BOX) }]
    : [];
}

function isPressed({ touches }: Stage, kind: Target['kind']): boolean {
  return touches.some(({ target }) => target.kind === kind);
}

/** The neighbouring pages are listed unseen, which loads them. */
function pageSprites({ book }: Stage, moment: Moment): Sprite[] {
  if (!book) return [];
  const neighbours = [nextPage(book), previousPage(book)].map((page) => currentPage({ ...book, page }));
  return [
    fitted(currentPage(book), STAGE_BOX, moment),
    ...neighbours.map((page) => ({ ...fitted(page, STAGE_BOX, moment), alpha: 0 })),
  ];
}

function slotSprites(stage: Stage): Sprite[] {
  const { highlight } = stage;
  const scenes = sceneSlotBoxes(stage);
  const lit = highlight && 'sceneSlot' in highlight ? scenes[highlight.sceneSlot - 1] : undefined;
  const awayFromSlot = stage.objects.filter((object) => isAnswer(object) && object.position !== null);
  return [
    ...(lit ? [grown(UI.glow, lit, 1.32)] : []),
    ...scenes.map((box) => grown(UI.slot, box, 1.045)),
    ...awayFromSlot.map(({ slot }) => grown(UI.answerSlot, slotBox(stage, slot, true), 1)),
  ];
}

function markSprites(object: StageObject, box: Box): Sprite[] {
  const side = clamp(Math.min(box.width, box.height) * 0.3, 56, 84);
  const corner = square(box.x + box.width / 2 - side * 0.4, box.y + box.height / 2 - side * 0.4, side);
  if (object.isCorrect) return [grown(UI.correctBox, box, 1.08), { picture: UI.tick, ...corner }];
  return object.isIncorrect ? [{ picture: UI.cross, ...corner }] : [];
}

function objectSprites(stage: Stage, moment: Moment): Sprite[] {
  const { highlight, touches, feedbackShown } = stage;
  const sprites: Sprite[] = [];
  const marks: Sprite[] = [];
  for (const { object, position } of backToFront(stage, moment.time)) {
    const box = objectBox(stage, object, position, moment.sizeOf);
    const glows =
      (highlight && 'id' in highlight && highlight.id === object.id) || touches.some((touch) => isOn(touch, object.id));
    if (glows) sprites.push(isInSlot(object) ? grown(UI.glow, box, 1.3) : grown(UI.roundGlow, box, 1.6));
    if (isAnswer(object) && object.position === null) sprites.push(grown(UI.answerSlot, box, 1));
    const { graphic: picture, scale } = object;
    if (isInSlot(object)) sprites.push(fitted(picture, box, moment));
    else sprites.push({ picture, ...box, flipX: scale[0] < 0, flipY: scale[1] < 0 });
    if (feedbackShown) marks.push(...markSprites(object, box));
  }
  return sprites.concat(numberSprites(stage), marks);
}

function numberSprites(stage: Stage): Sprite[] {
  if (stage.setup?.inOrder !== false) return [];
  return sceneSlotBoxes(stage).map(({ x, y, width }, index) => {
    const side = Math.min(56, width * 0.3);
    return {
      picture: NUMBER_PREFIX + (index + 1),
      ...square(x - width / 2 + side * 0.36, y + width / 2 - side * 0.36, side),
    };
  });
}

function arrowSprites(stage: Stage): Sprite[] {
  if (!stage.book || !stage.arrowsShown) return [];
  return (['previous', 'next'] as const).flatMap((kind) => [
    ...(isPressed(stage, kind) ? [grown(UI.roundGlow, ARROW_BOXES[kind], 1.6)] : []),
    { picture: UI.arrow, ...ARROW_BOXES[kind], flipX: kind === 'previous' },
  ]);
}

function sidekickSprites(stage: Stage, { time, reducedMotion }: Moment): Sprite[] {
  if (!isSidekickShown(stage)) return [];
  const box = sidekickBox(stage);
  const glow = isPressed(stage, 'sidekick') ? [grown(UI.roundGlow, box, 1.2)] : [];
  return [...glow, ...toucanSprites(stage.sidekick, box, time, reducedMotion)];
}

export function displayList(stage: Stage, moment: Moment): Sprite[] {
  if (stage.exited) return [{ picture: UI.goodbye, x: 0, y: 0, width: 800, height: 500 }];
  const hasSlots = stage.rows.scenes + stage.rows.answers > 0;
  const fading = moment.reducedMotion ? 1 : clamp((moment.time - stage.fade.since + 50) / FADE_MS, 0, 1);
  const cloud = stage.fade.on ? fading : 1 - fading;
  const scenery = [
    ...(hasSlots && !stage.background ? [{ picture: UI.backdrop, ...STAGE_BOX }] : covering(stage.background, moment)),
    ...pageSprites(stage, moment),
    ...slotSprites(stage),
    ...objectSprites(stage, moment),
    ...arrowSprites(stage),
  ];
  const sidekick = sidekickSprites(stage, moment);
  const foreground = covering(stage.foreground, moment);
  if (cloud === 0) return scenery.concat(sidekick, foreground);
  return scenery.concat(foreground, { picture: UI.cloud, ...STAGE_BOX, alpha: cloud }, sidekick);
}

/** Whether the next moment will look different with no new input. */
export function isMoving(stage: Stage, { time, reducedMotion }: Moment): boolean {
  return (
    !stage.exited &&
    (time < stage.fade.since + FADE_MS ||
      (isSidekickShown(stage) && isToucanMoving(stage.sidekick, time, reducedMotion)) ||
      stage.objects.some(({ glide }) => glide && time < glide.start + glide.duration))
  );
}
