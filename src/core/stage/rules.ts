import { type Box, STAGE_WIDTH, square } from './geometry.ts';
import type { Stage } from './state.ts';

/** Every way in which one stage may behave unlike another. A stage names its rules, so snapshots carry them. */

interface Rules {
  /** A new background or story scene closes an open book. */
  closesBooks: boolean;
  /** HIGHLIGHT_OBJECT also takes `scene-slotN`, `answer-slotN` and `Toucan`. */
  highlightsFurniture: boolean;
  /** Backgrounds and foregrounds are drawn at scale 100 at their position, and far objects go behind. */
  placesBackgrounds: boolean;
  /** Press, tap and release are published while touch is disabled. */
  reportsBlockedTouches: boolean;
  stretchesToSlots: boolean;
  /** Nothing glides home or swaps. */
  leavesWhereDropped: boolean;
  /** Slots take presses, and scene slots are in keyframes. */
  slotsAreObjects: boolean;
  touchClearsHighlight: boolean;
  /** Null where it keeps clear of the slots in use. */
  sidekickBox: Box | null;
  arrowBoxes: Record<'previous' | 'next', Box>;
}

const arrowsAt = (x: number, y: number, side: number): Rules['arrowBoxes'] => ({
  previous: square(-x, y, side),
  next: square(x, y, side),
});

const OPAL: Rules = {
  closesBooks: true,
  highlightsFurniture: true,
  placesBackgrounds: false,
  reportsBlockedTouches: false,
  stretchesToSlots: false,
  leavesWhereDropped: false,
  slotsAreObjects: false,
  touchClearsHighlight: false,
  sidekickBox: null,
  arrowBoxes: arrowsAt(STAGE_WIDTH / 2 - 75, 0, 110),
};

const UNITY: Rules = {
  ...OPAL,
  placesBackgrounds: true,
  reportsBlockedTouches: true,
  stretchesToSlots: true,
  leavesWhereDropped: true,
  slotsAreObjects: true,
  touchClearsHighlight: true,
  sidekickBox: square(-409, -224, 294),
  arrowBoxes: arrowsAt(180, 330, 90),
};

const RULES: Record<Stage['rules'], Rules> = {
  opal: OPAL,
  unity: UNITY,
  'first-release': { ...OPAL, closesBooks: false, highlightsFurniture: false },
};

export function rulesOf({ rules }: Stage): Rules {
  // A later release's journal may name rules that this one lacks.
  return RULES[rules] ?? OPAL;
}
