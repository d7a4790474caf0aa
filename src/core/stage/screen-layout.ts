import { type Box, STAGE_HEIGHT, STAGE_WIDTH, square } from './geometry.ts';
import { type ChildButton, isFramed, type Look } from './look.ts';

/** The parts of a screen that is filled: the area for play, and the margin for the child's buttons and strip. */

/** That of a 4:3 screen. A taller one is held upright. */
export const TALLEST_AREA = (STAGE_WIDTH * 3) / 4;
const TALLEST_SCREEN = STAGE_WIDTH * 2.5;
const SIDE_WIDTH = 132;
const SIDE_X = (STAGE_WIDTH - SIDE_WIDTH) / 2 - 4;
const BUTTON_SIDE = 108;
const BUTTON_PITCH = 126;
// The top corners are the adult's, and show the tablet's badges.
const STRIP_TOP = 56;
const STRIP_PITCH = 104;

export function screenHeightFor(width: number, height: number): number {
  return Math.round(Math.min(TALLEST_SCREEN, Math.max(STAGE_HEIGHT, (STAGE_WIDTH * height) / width)));
}

export function screenBox(look: Look): Box {
  return { x: 0, y: 0, width: STAGE_WIDTH, height: isFramed(look) ? look.screenHeight : STAGE_HEIGHT };
}

export function isUpright(look: Look): boolean {
  return screenBox(look).height > STAGE_WIDTH;
}

/** It stands at the foot of a tall screen. */
export function playArea(look: Look): Box {
  const screen = screenBox(look);
  const height = Math.min(screen.height, TALLEST_AREA);
  const side = look.buttons.length > 0 || look.strip ? SIDE_WIDTH : 0;
  return { x: -side / 2, y: (height - screen.height) / 2, width: STAGE_WIDTH - side, height };
}

export function buttonBoxes(look: Look): { name: ChildButton; box: Box }[] {
  const area = playArea(look);
  const foot = area.y - area.height / 2;
  if (look.isOnBreak) return [{ name: 'back', box: square(STAGE_WIDTH / 2 - 170, foot + 160, 180) }];
  return look.buttons.map((name, index) => ({
    name,
    box: square(SIDE_X, foot + 14 + BUTTON_PITCH * (look.buttons.length - index - 0.5), BUTTON_SIDE),
  }));
}

/** From the top down, as a child's timetable runs. */
export function stripBoxes(look: Look, count: number): Box[] {
  const area = playArea(look);
  const room = area.height - STRIP_TOP - look.buttons.length * BUTTON_PITCH - 48;
  const pitch = Math.min(STRIP_PITCH, room / count);
  const top = area.y + area.height / 2 - STRIP_TOP;
  return Array.from({ length: count }, (_, index) => square(SIDE_X, top - pitch * (index + 0.5), pitch * 0.82));
}
