import { type Framing, type Lens, lensBetween, NO_FRAMING } from './framing.ts';
import { type Box, STAGE_HEIGHT, STAGE_WIDTH, square } from './geometry.ts';
import { isAnswer, isInSlot, sceneSlotBoxes, slotBox } from './layout.ts';
import { isFramed, lookOf } from './look.ts';
import { PASS_BUTTON } from './measure-names.ts';
import { rulesOf } from './rules.ts';
import { playArea } from './screen-layout.ts';
import { isSidekickShown } from './sidekick.ts';
import type { Stage } from './state.ts';

/** Lays a stage out as a picture book would: a welcome, a row of scenes, one scene told large, or a question. */

const LEFT = -STAGE_WIDTH / 2;
const MARGIN = 22;
/** Clear of the edge by more than a glow. */
const EDGE = 36;
const CAPTION_HEIGHT = 104;
const TOLD_SHARE = 0.69;
const LARGEST_TOUCAN = 290;
const SMALLEST_TOUCAN = 200;
const LARGEST_CARD = 380;
const LARGEST_ANSWER = 0.4 * STAGE_HEIGHT;
const PASS_SIDE = 130;

const topOf = ({ y, height }: Box): number => y + height / 2;
const footOf = ({ y, height }: Box): number => y - height / 2;

/** All by one lens, so that a scene dragged along the row is over the slot that it seems to be over. */
function sceneRow(stage: Stage, area: Box, y: number, side: number): Lens[] {
  const scale = side / slotBox(stage, 1, false).width;
  const lens = { scale, x: area.x, y: y - slotBox(stage, 1, false).y * scale };
  return sceneSlotBoxes(stage).map(() => lens);
}

function widestScene(stage: Stage, area: Box): number {
  return Math.min(LARGEST_CARD, (slotBox(stage, 1, false).width * (area.width - MARGIN * 2)) / STAGE_WIDTH);
}

/** The toucan at the left, with its words beside it. */
function voiceBand(stage: Stage, area: Box, y: number, height: number): Pick<Framing, 'toucan' | 'caption'> {
  const side = Math.min(LARGEST_TOUCAN, height * 1.1);
  const start = isSidekickShown(stage) ? side : MARGIN;
  const width = area.width - start - MARGIN * 2;
  return {
    toucan: square(LEFT + side / 2, y + side * 0.02, side),
    caption: { x: LEFT + start + width / 2, y, width, height: Math.min(height - 24, CAPTION_HEIGHT * 1.6) },
  };
}

function welcome(area: Box): Framing {
  const side = Math.min(area.height * 0.6, 520);
  return {
    ...NO_FRAMING,
    toucan: square(-150, area.y + area.height * 0.12, side),
    caption: { x: area.x, y: footOf(area) + area.height * 0.17, width: area.width - 240, height: CAPTION_HEIGHT * 1.4 },
    garden: 1,
  };
}

function beforeBackground(stage: Stage, area: Box): Framing {
  return { ...NO_FRAMING, ...voiceBand(stage, area, footOf(area) + LARGEST_TOUCAN / 2 + MARGIN, LARGEST_TOUCAN) };
}

function startButton(stage: Stage, area: Box): Framing {
  const { toucan, caption } = welcome(area);
  const scenes = sceneRow(stage, { ...area, x: 150 }, area.y + area.height * 0.08, 320);
  return { ...NO_FRAMING, scenes, toucan: toucan && { ...toucan, x: -320 }, caption, garden: 1 };
}

function row(stage: Stage, area: Box): Framing {
  const side = widestScene(stage, area);
  const band = Math.min(LARGEST_TOUCAN, area.height - side - EDGE * 4);
  const gap = (area.height - side - band) / 2;
  const y = topOf(area) - gap - side / 2;
  return {
    ...NO_FRAMING,
    scenes: sceneRow(stage, area, y, side),
    ...voiceBand(stage, area, y - side / 2 - MARGIN - band / 2, band),
  };
}

function told(stage: Stage, area: Box, slot: number): Framing {
  const isAlone = stage.rows.scenes === 1;
  const side = area.height * (isAlone ? TOLD_SHARE + 0.06 : TOLD_SHARE);
  const page = square(area.x / 2, footOf(area) + CAPTION_HEIGHT + MARGIN + side / 2, side);
  const room = topOf(area) - topOf(page);
  const small = Math.min(room - MARGIN * 2.1, (side * 0.88) / stage.rows.scenes);
  const cards = sceneSlotBoxes(stage).map((_, index, { length }) =>
    square(page.x + (index - (length - 1) / 2) * small * 1.14, topOf(page) + room / 2 + 6, small),
  );
  const toucanSide = Math.min(LARGEST_TOUCAN * 1.15, page.x - side / 2 - LEFT - MARGIN / 2);
  return {
    ...NO_FRAMING,
    scenes: cards.map((card, index) => lensBetween(slotBox(stage, index + 1, false), index + 1 === slot ? page : card)),
    told: { slot, card: isAlone ? null : (cards[slot - 1] ?? null) },
    toucan: square(LEFT + toucanSide / 2, footOf(page) + toucanSide * 0.62, toucanSide),
    caption: { x: page.x, y: footOf(area) + 10 + CAPTION_HEIGHT / 2, width: area.width - 160, height: CAPTION_HEIGHT },
  };
}

/** The answers are centred, however few of their slots they use. */
function question(stage: Stage, area: Box): Framing {
  const pass = stage.objects.find((object) => isAnswer(object) && object.name === PASS_BUTTON);
  const used = [...new Set(stage.objects.filter(isAnswer).map(({ slot }) => slot))].sort((a, b) => a - b);
  // An item's options fill the slots before the gap and its pass, and stay where they are as an order takes some away.
  const taken = pass ? Array.from({ length: pass.slot - 2 }, (_, index) => index + 1) : used;
  const room = area.height - SMALLEST_TOUCAN / 1.1 - EDGE * 2;
  const sceneSide = stage.rows.scenes === 0 ? 0 : Math.min(widestScene(stage, area), room * 0.47);
  const largest = Math.min(LARGEST_CARD, room - sceneSide, area.height * 0.4);
  const width = area.width - MARGIN * 2;
  const sideFor = (count: number): number => Math.min(largest, (width * 0.88) / count);
  const side = sideFor(Math.max(1, taken.length));
  const pitch = Math.min(side * 1.3, width / Math.max(1, taken.length));
  // The band is laid out for a full row, so that it stays still between one question and the next.
  const rowHeight = stage.rows.scenes === 0 ? largest : Math.max(side, sideFor(stage.rows.answers));
  const band = Math.min(LARGEST_TOUCAN, area.height - EDGE * 2 - sceneSide - rowHeight);
  const edge = (area.height - sceneSide - band - rowHeight) / 2;
  const bandY = footOf(area) + edge + rowHeight + band / 2;
  // Away from the row, the pass cannot be taken for a scale's last point.
  const passBox = square(LEFT + area.width - EDGE - PASS_SIDE / 2, bandY, PASS_SIDE);
  const answers = Array.from({ length: stage.rows.answers }, (_, index) => {
    if (index + 1 === pass?.slot) return lensBetween(slotBox(stage, index + 1, true), passBox);
    const x = area.x + (taken.indexOf(index + 1) - (taken.length - 1) / 2) * pitch;
    return lensBetween(slotBox(stage, index + 1, true), square(x, footOf(area) + edge + rowHeight / 2, side));
  });
  return {
    ...NO_FRAMING,
    scenes: sceneRow(stage, area, topOf(area) - edge - sceneSide / 2, sceneSide),
    answers,
    ...voiceBand(stage, pass ? { ...area, width: area.width - PASS_SIDE - MARGIN } : area, bandY, band),
  };
}

/** Both rows by one lens, so that a piece is over the place that it seems to be over. The voice goes below them. */
function placing(stage: Stage, area: Box): Framing {
  const [top, foot] = [topOf(slotBox(stage, 1, false)), -STAGE_HEIGHT / 4 - LARGEST_ANSWER / 2];
  const band = SMALLEST_TOUCAN / 1.1;
  const room = area.height - band - EDGE - MARGIN / 2;
  const scale = Math.min((area.width - MARGIN * 2) / STAGE_WIDTH, room / (top - foot));
  const lens = { scale, x: area.x, y: topOf(area) - EDGE - room / 2 - ((top + foot) / 2) * scale };
  return {
    ...NO_FRAMING,
    scenes: sceneSlotBoxes(stage).map(() => lens),
    answers: Array.from({ length: stage.rows.answers }, () => lens),
    ...voiceBand(stage, area, footOf(area) + MARGIN / 2 + band / 2, band),
  };
}

/** The scene that glows, unless it glows for a question. */
function slotBeingTold({ highlight, objects, rows }: Stage): number | undefined {
  if (!highlight || objects.some((object) => isAnswer(object) || object.isCorrect || object.isIncorrect))
    return undefined;
  const lit = 'id' in highlight ? objects.find(({ id }) => id === highlight.id)?.slot : undefined;
  const slot = 'sceneSlot' in highlight ? highlight.sceneSlot : lit;
  return slot && slot <= rows.scenes ? slot : undefined;
}

/** What a controller has placed by position is shown at that position, and so all around it must be too. */
function isPlacedFreely(stage: Stage): boolean {
  const { objects, book, foreground, sidekick } = stage;
  return !objects.every(isInSlot) || !!book || !!foreground || !!sidekick.move || !!rulesOf(stage).sidekickBox;
}

/** Where everything comes to rest. */
function workOutFraming(stage: Stage): Framing {
  const look = lookOf(stage);
  if (isPlacedFreely(stage)) return NO_FRAMING;
  const area = playArea(look);
  const slot = look.isBook ? slotBeingTold(stage) : undefined;
  if (slot) return told(stage, area, slot);
  const hasPieces = stage.objects.some((object) => isAnswer(object) && object.correctSlot > 0);
  if (stage.rows.scenes > 0 && (hasPieces || look.isPlacing)) return placing(stage, area);
  // With no scenes, the moment between two questions is not a new welcome.
  if (
    stage.rows.scenes === 0 ? stage.rows.answers > 0 || stage.answersUsed : stage.rows.answers > 0 && stage.answersUsed
  )
    return question(stage, area);
  if (stage.rows.scenes === 0) return stage.background ? beforeBackground(stage, area) : welcome(area);
  const isStart = stage.rows.scenes === 1 && stage.objects[0]?.name.includes('start_button');
  return isStart ? startButton(stage, area) : row(stage, area);
}

const framings = new WeakMap<Stage, Framing>();

/** A frame asks many times over, so the answer is kept. It is shared, and nobody may change it. */
export function framingOf(stage: Stage): Framing {
  if (!isFramed(lookOf(stage))) return NO_FRAMING;
  const framing = framings.get(stage) ?? workOutFraming(stage);
  framings.set(stage, framing);
  return framing;
}
