import { boxThrough, type Framing, NO_LENS } from '../../core/stage/framing.ts';
import { type Box, clamp, square } from '../../core/stage/geometry.ts';
import { isOn } from '../../core/stage/gestures.ts';
import { isAnswer, isInSlot, objectBox, type Placed, sceneSlotBoxes, slotBox } from '../../core/stage/layout.ts';
import { isFramed, lookOf } from '../../core/stage/look.ts';
import { rulesOf } from '../../core/stage/rules.ts';
import { screenBox } from '../../core/stage/screen-layout.ts';
import { framingAt, lensOf } from '../../core/stage/shown.ts';
import type { Stage, StageObject } from '../../core/stage/state.ts';
import { OWN, PICTURE_BOOK_UI, UI } from './furniture.ts';
import { fitted, glowWithin, grown, type Moment, NUMBER_PREFIX, type Sprite } from './sprite.ts';

/** Play objects, with their slots, glows, numbers and marks. */

/** As a share of its side. */
const PICKED_LIFT = 0.16;
const SET_ASIDE_ALPHA = 0.3;
/** Plainly not ready, and yet clear enough for a face to be read. */
const WAITING_ALPHA = 0.55;
/** A row that fills the screen has less room between its cards. */
const FRAMED_GLOW = 1.2;
/** The white of `ui/answer-slot`, whose border is thicker below, as shares of its side. */
const CARD_FACE = { side: 290 / 300, lift: 2 / 300 };

export function shownSlot(stage: Stage, framing: Framing, slot: number, isAnswerSlot: boolean): Box {
  const lens = (isAnswerSlot ? framing.answers : framing.scenes)[slot - 1] ?? NO_LENS;
  return boxThrough(lens, slotBox(stage, slot, isAnswerSlot));
}

function shownBox(stage: Stage, framing: Framing, { object, position }: Placed, moment: Moment): Box {
  const box = boxThrough(lensOf(framing, object), objectBox(stage, object, position, moment.sizeOf));
  return lookOf(stage).picked === object.id ? { ...box, y: box.y + box.height * PICKED_LIFT } : box;
}

export function glowAround(stage: Stage, box: Box, usualFactor: number): Sprite {
  const look = lookOf(stage);
  return glowWithin(screenBox(look), UI.glow, box, isFramed(look) ? FRAMED_GLOW : usualFactor);
}

export function roundGlow(stage: Stage, box: Box, factor: number): Sprite {
  return glowWithin(screenBox(lookOf(stage)), UI.roundGlow, box, factor);
}

function ownNumberedSlot(stage: Stage, slot: number, moment: Moment): string | undefined {
  return stage.setup?.inOrder === false && !lookOf(stage).hidesNumbers && moment.hasPicture(OWN.slot + slot)
    ? OWN.slot + slot
    : undefined;
}

function sceneSlotSprite(stage: Stage, slot: number, box: Box, moment: Moment): Sprite {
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
  if (!object.isAnswerSlot) return { ...sprite, rounded: true };
  // It stays inside the card's border. A square one stands on it, as a face's shoulders are cut off at the bottom.
  if (Math.abs(sprite.width - sprite.height) > 1) return { ...grown(sprite.picture, sprite, 0.93), rounded: true };
  return { ...grown(sprite.picture, sprite, CARD_FACE.side), y: box.y + box.height * CARD_FACE.lift, rounded: true };
}

function litSlot(stage: Stage, framing: Framing): Box | undefined {
  const { highlight: lit, rows } = stage;
  if (framing.told) return framing.told.card ?? undefined;
  if (lit && 'sceneSlot' in lit)
    return lit.sceneSlot <= rows.scenes ? shownSlot(stage, framing, lit.sceneSlot, false) : undefined;
  return lit && 'answerSlot' in lit && lit.answerSlot <= rows.answers
    ? shownSlot(stage, framing, lit.answerSlot, true)
    : undefined;
}

export function slotSprites(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  const lit = litSlot(stage, framing);
  const resting = framingAt(stage);
  const awayFromSlot = stage.objects.filter((object) => isAnswer(object) && object.position !== null);
  // The slots wait in the row, and the scenes glide out of them and back.
  const cardOf = (slot: number): Box | null =>
    resting.told?.slot === slot ? resting.told.card : shownSlot(stage, resting.told ? resting : framing, slot, false);
  const cards = resting.garden > 0 ? [] : sceneSlotBoxes(stage).map((_, index) => cardOf(index + 1));
  return [
    ...(lit ? [glowAround(stage, lit, 1.32)] : []),
    ...cards.flatMap((card, index) => (card ? sceneSlotSprite(stage, index + 1, card, moment) : [])),
    ...awayFromSlot.map(({ slot }) => answerSlotSprite(shownSlot(stage, framing, slot, true), moment)),
  ];
}

export function markSprites(stage: Stage, framing: Framing, placed: Placed, moment: Moment): Sprite[] {
  const { object } = placed;
  // A picture book shows which is right, and crosses nothing out.
  if (!object.isCorrect && (!object.isIncorrect || lookOf(stage).isBook)) return [];
  const box = shownBox(stage, framing, placed, moment);
  const own = object.isCorrect ? OWN.correct : OWN.incorrect;
  if (moment.hasPicture(own)) return [fitted(own, grown(own, box, 1.2), moment)];
  const side = clamp(Math.min(box.width, box.height) * 0.3, 56, 84);
  const corner = square(box.x + box.width / 2 - side * 0.4, box.y + box.height / 2 - side * 0.4, side);
  return object.isCorrect
    ? [grown(UI.correctBox, box, 1.08), { picture: UI.tick, ...corner }]
    : [{ picture: UI.cross, ...corner }];
}

/** A scene that is not among the options, in a question that is answered with scenes. */
function isSetAside(stage: Stage, object: StageObject): boolean {
  const isScene = (each: StageObject): boolean => isInSlot(each) && !each.isAnswerSlot;
  const isOption = (each: StageObject): boolean => each.isCorrect || each.isIncorrect;
  return (
    lookOf(stage).isBook &&
    isScene(object) &&
    !isOption(object) &&
    stage.objects.some((other) => isScene(other) && other.isIncorrect)
  );
}

/** How strongly an option is drawn. The one that is being named stands out from those that wait. */
function alphaOf(stage: Stage, object: StageObject): number {
  const { answersWait, dimmed, chosen } = lookOf(stage);
  const isOption = object.isCorrect || object.isIncorrect;
  if (isSetAside(stage, object) || (isOption && dimmed.includes(object.name))) return SET_ASIDE_ALPHA;
  return isOption && (answersWait || (chosen && chosen !== object.name)) ? WAITING_ALPHA : 1;
}

/** A scene that a question offers as an answer has to be seen. */
function isUntold(stage: Stage, { slot, isAnswerSlot, isCorrect, isIncorrect }: StageObject): boolean {
  return !isAnswerSlot && !isCorrect && !isIncorrect && lookOf(stage).untold.includes(slot);
}

/** How much larger than now it is at either end of a glide. */
function detailOf(stage: Stage, framing: Framing, object: StageObject): number {
  const { glide } = lookOf(stage);
  const ends = glide && glide.from.scenes.length === framing.scenes.length ? [glide.from, framingAt(stage)] : [];
  const now = lensOf(framing, object).scale;
  const scales = object.isAnswerSlot ? [] : ends.map((end) => lensOf(end, object).scale);
  return now === scales.at(-1) ? 1 : Math.max(now, ...scales) / now;
}

export function objectSprites(stage: Stage, framing: Framing, placed: Placed[], moment: Moment): Sprite[] {
  const { highlight } = stage;
  const { picked, chosen, answersWait } = lookOf(stage);
  const touches = stage.touchEnabled && !answersWait ? stage.touches : [];
  const isRaised = ({ object }: Placed): number =>
    Number(object.id === picked || (!object.isAnswerSlot && object.slot === framing.told?.slot));
  const sprites: Sprite[] = [];
  for (const each of framing.told || picked ? [...placed].sort((a, b) => isRaised(a) - isRaised(b)) : placed) {
    const { object } = each;
    const box = shownBox(stage, framing, each, moment);
    const isLit = object.id === picked || (highlight && 'id' in highlight && highlight.id === object.id);
    const alpha = alphaOf(stage, object);
    const faded = alpha < 1 && { alpha };
    const glows = isLit || object.name === chosen || touches.some((touch) => isOn(touch, object.id));
    // A glow would shine through a card that is faded.
    if (glows && !framing.told && !faded)
      sprites.push(isInSlot(object) ? glowAround(stage, box, 1.3) : roundGlow(stage, box, 1.6));
    if (isAnswer(object) && object.position === null) sprites.push({ ...answerSlotSprite(box, moment), ...faded });
    if (!object.isAnswerSlot && object.slot === framing.told?.slot)
      sprites.push({ ...grown(PICTURE_BOOK_UI.page, box, 1.04), detail: detailOf(stage, framing, object) });
    const { graphic: picture, scale } = object;
    // An untold scene is listed unseen, which loads it.
    if (isUntold(stage, object))
      sprites.push(
        { ...fitted(picture, box, moment), alpha: 0 },
        { ...grown(PICTURE_BOOK_UI.story, box, 1), rounded: true },
      );
    else if (isInSlot(object) && !rulesOf(stage).stretchesToSlots)
      sprites.push({
        ...slottedSprite(stage, object, box, moment),
        ...(framing.toucan && { detail: detailOf(stage, framing, object) }),
        ...faded,
      });
    else sprites.push({ picture, ...box, flipX: scale[0] < 0, flipY: scale[1] < 0, ...faded });
  }
  return sprites;
}

export function numberSprites(stage: Stage, framing: Framing, moment: Moment): Sprite[] {
  if (stage.setup?.inOrder !== false || framing.told || lookOf(stage).hidesNumbers) return [];
  const isCovered = (slot: number): boolean =>
    stage.objects.some((object) => object.slot === slot && !object.isAnswerSlot && object.position === null);
  return sceneSlotBoxes(stage).flatMap((_, index) => {
    // A lab's picture has its own number, until a scene lies over it.
    if (ownNumberedSlot(stage, index + 1, moment) && !isCovered(index + 1)) return [];
    const { x, y, width } = shownSlot(stage, framing, index + 1, false);
    const side = Math.min(56, width * 0.3);
    return {
      picture: NUMBER_PREFIX + (index + 1),
      ...square(x - width / 2 + side * 0.36, y + width / 2 - side * 0.36, side),
    };
  });
}
