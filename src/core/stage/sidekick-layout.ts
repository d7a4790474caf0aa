import { type Box, overlaps, STAGE_HEIGHT, STAGE_WIDTH, square } from './geometry.ts';
import { easeOut, isAnswer, MOVE_MS, sceneSlotBoxes, slotBox } from './layout.ts';
import { rulesOf } from './rules.ts';
import { isSidekickShown } from './sidekick.ts';
import type { Stage } from './state.ts';

/** Where the toucan and the captions go, so that neither covers a slot in use. */

const LEFT = -STAGE_WIDTH / 2;
const TOP = STAGE_HEIGHT / 2;
const FULL_SIDE = 250;
const SMALLEST_SIDE = 40;
const MARGIN = 24;
const NARROWEST_CAPTION = 400;

function sceneRowBottom(stage: Stage): number {
  const { y, height } = slotBox(stage, 1, false);
  return stage.rows.scenes > 0 ? y - height / 2 : 0;
}

function freeCorner(stage: Stage): Box {
  const answerSlots = stage.answersUsed ? stage.rows.answers : 0;
  const slots = [
    ...sceneSlotBoxes(stage),
    ...Array.from({ length: answerSlots }, (_, index) => slotBox(stage, index + 1, true)),
  ];
  const corners = [
    (side: number) => square(LEFT + side / 2, -TOP + side / 2 + 8, side),
    (side: number) => square(LEFT + side / 2, MARGIN + side / 2, side),
    (side: number) => square(LEFT + side / 2, sceneRowBottom(stage) - side / 2 - 0.5, side),
  ];
  for (let side = FULL_SIDE; side >= SMALLEST_SIDE; side -= 2) {
    const free = corners.map((corner) => corner(side)).find((box) => !slots.some((slot) => overlaps(box, slot)));
    if (free) return free;
  }
  return square(LEFT + SMALLEST_SIDE / 2, -TOP + SMALLEST_SIDE / 2, SMALLEST_SIDE);
}

/** With no time, where it comes to rest. */
export function sidekickBox(stage: Stage, time = Number.POSITIVE_INFINITY): Box {
  const home = rulesOf(stage).sidekickBox ?? freeCorner(stage);
  const { move } = stage.sidekick;
  if (!move) return home;
  const eased = easeOut(time - move.start, MOVE_MS);
  const along = (axis: 0 | 1): number => move.from[axis] + (move.to[axis] - move.from[axis]) * eased;
  return { ...home, x: along(0), y: along(1) };
}

/** The lower half while it is free, and the band between the rows while answers are shown. */
export function captionBox(stage: Stage): Box {
  const answerRow = slotBox(stage, 1, true);
  const showsAnswers = stage.objects.some(isAnswer);
  const top = showsAnswers ? sceneRowBottom(stage) - 1 : -150;
  const bottom = showsAnswers ? answerRow.y + answerRow.height / 2 + 1 : -TOP + MARGIN * 2;
  const band = { x: 0, y: (top + bottom) / 2, width: STAGE_WIDTH - MARGIN * 2, height: top - bottom };
  const toucan = isSidekickShown(stage) ? sidekickBox(stage) : undefined;
  if (!toucan || !overlaps(band, toucan)) return band;
  // Trimmed on both sides, so that the words stay centred under the pictures.
  const width = (Math.abs(toucan.x) - toucan.width / 2 - 12) * 2;
  return width < NARROWEST_CAPTION ? band : { ...band, width };
}
