import { arrowBox, currentPage, nextPage, previousPage } from '../../core/stage/book.ts';
import type { Framing } from '../../core/stage/framing.ts';
import { type Box, clamp, STAGE_BOX } from '../../core/stage/geometry.ts';
import { backgroundSize, backToFront, MOVE_MS } from '../../core/stage/layout.ts';
import type { Target } from '../../core/stage/look.ts';
import { lookOf } from '../../core/stage/look.ts';
import { rulesOf } from '../../core/stage/rules.ts';
import { screenBox } from '../../core/stage/screen-layout.ts';
import { framingAt, REFRAME_MS } from '../../core/stage/shown.ts';
import { isSidekickShown } from '../../core/stage/sidekick.ts';
import { sidekickBox } from '../../core/stage/sidekick-layout.ts';
import type { Stage, StageObject } from '../../core/stage/state.ts';
import { isPageName } from '../../formats/books/page-names.ts';
import { OWN, UI } from './furniture.ts';
import { guideSprites, isGuideMoving, litSprites, promptGlow } from './guide-sprites.ts';
import { markSprites, numberSprites, objectSprites, roundGlow, slotSprites } from './object-sprites.ts';
import { branchSprite, meadowSprites, surroundSprites } from './picture-book-sprites.ts';
import { fitted, grown, type Moment, type Sprite } from './sprite.ts';
import { isToucanMoving, toucanSprites } from './toucan.ts';

/** What a stage looks like at one moment: plain sprites from back to front, which Canvas draws as well as WebGL. */

const FADE_MS = 450;
const BACKGROUND_Z = 3;
/** An EPUB's page keeps its text clear of our toucan and arrows. Here it is clear of the Unity app's too. */
const UNITY_PAGE_BOX = { x: 178, y: -24, width: STAGE_BOX.width * 0.83, height: STAGE_BOX.height * 0.83 };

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

/** With nothing placed by it, a background may grow to fill the screen. */
function filling(picture: string, screen: Box, { sizeOf }: Moment): Sprite {
  const { width, height } = sizeOf(picture) ?? screen;
  return grown(picture, { x: 0, y: 0, width, height }, Math.max(screen.width / width, screen.height / height));
}

function backgroundSprites(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  const look = lookOf(stage);
  const hasOwnBackdrop = stage.rows.scenes + stage.rows.answers > 0 && moment.hasPicture(OWN.backdrop);
  const picture = stage.background?.graphic ?? (hasOwnBackdrop ? OWN.backdrop : undefined);
  if (framing.toucan) return picture ? [filling(picture, screenBox(look), moment)] : meadowSprites(look, framing);
  if (stage.background || stage.rows.scenes + stage.rows.answers === 0)
    return layerSprites(stage, stage.background, moment);
  return [picture ? covering(picture, moment) : { picture: UI.backdrop, ...STAGE_BOX }];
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

function arrowSprites(stage: Stage): Sprite[] {
  if (!stage.book || !stage.arrowsShown) return [];
  const pointsLeft = stage.book.isRightToLeft ? 'next' : 'previous';
  return (['previous', 'next'] as const).flatMap((kind) => [
    ...(isPressed(stage, kind) ? [roundGlow(stage, arrowBox(stage, kind), 1.6)] : []),
    { picture: UI.arrow, ...arrowBox(stage, kind), flipX: kind === pointsLeft },
  ]);
}

function sidekickSprites(stage: Stage, framing: Framing, { time, reducedMotion }: Moment): Sprite[] {
  if (!isSidekickShown(stage)) return [];
  const box = framing.toucan ?? sidekickBox(stage, time);
  const isLit = isPressed(stage, 'sidekick') || (stage.highlight && 'sidekick' in stage.highlight);
  const glow = isLit ? [roundGlow(stage, box, 1.2)] : [];
  const resting = framingAt(stage).toucan;
  const toucan = toucanSprites(stage.sidekick, box, time, reducedMotion);
  if (!resting) return [...glow, ...toucan];
  return [
    ...glow,
    branchSprite(box, framing),
    ...toucan.map((part) => ({ ...part, detail: resting.width / box.width })),
  ];
}

export function displayList(stage: Stage, moment: Moment): Sprite[] {
  if (stage.exited) return [{ picture: UI.goodbye, x: 0, y: 0, width: 800, height: 500 }];
  const fading = moment.reducedMotion ? 1 : clamp((moment.time - stage.fade.since + 50) / FADE_MS, 0, 1);
  const cloud = stage.fade.on ? fading : 1 - fading;
  const look = lookOf(stage);
  const framing = framingAt(stage, moment.reducedMotion ? undefined : moment.time);
  const placed = backToFront(stage, moment.time);
  const depth = backgroundDepth(stage);
  const far = placed.filter(({ position }) => position[2] > depth);
  const lit = litSprites(stage, framing, moment);
  const isButtonLit = look.lit?.kind === 'button';
  const scenery = [
    ...objectSprites(stage, framing, far, moment),
    ...backgroundSprites(stage, framing, moment),
    ...pageSprites(stage, moment),
    ...slotSprites(stage, framing, moment),
    ...promptGlow(stage, framing, moment),
    ...objectSprites(stage, framing, placed.slice(far.length), moment),
    ...(isButtonLit ? [] : lit),
    ...numberSprites(stage, framing, moment),
    ...(stage.feedbackShown ? placed.flatMap((each) => markSprites(stage, framing, each, moment)) : []),
    ...arrowSprites(stage),
  ];
  const sidekick = sidekickSprites(stage, framing, moment);
  const foreground = layerSprites(stage, stage.foreground, moment);
  const around = [
    ...surroundSprites(look, moment),
    ...(isButtonLit ? lit : []),
    ...guideSprites(stage, framing, moment),
  ];
  if (cloud === 0) return scenery.concat(sidekick, foreground, around);
  return scenery.concat(foreground, { ...filling(UI.cloud, screenBox(look), moment), alpha: cloud }, sidekick, around);
}

/** Whether the next moment will look different with no new input. */
export function isMoving(stage: Stage, { time, reducedMotion }: Moment): boolean {
  return (
    !stage.exited &&
    (time < stage.fade.since + FADE_MS ||
      (!reducedMotion && time < (lookOf(stage).glide?.start ?? Number.NEGATIVE_INFINITY) + REFRAME_MS) ||
      isGuideMoving(stage, time) ||
      (isSidekickShown(stage) && isToucanMoving(stage.sidekick, time, reducedMotion)) ||
      (stage.sidekick.move !== undefined && time < stage.sidekick.move.start + MOVE_MS) ||
      stage.objects.some(({ glide }) => glide && time < glide.start + glide.duration))
  );
}
