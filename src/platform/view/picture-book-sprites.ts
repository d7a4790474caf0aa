import type { Framing } from '../../core/stage/framing.ts';
import { type Box, STAGE_WIDTH, square } from '../../core/stage/geometry.ts';
import type { Look } from '../../core/stage/look.ts';
import {
  buttonBoxes,
  isUpright,
  playArea,
  screenBox,
  stripBoxes,
  TALLEST_AREA,
} from '../../core/stage/screen-layout.ts';
import { PICTURE_BOOK_UI, UI } from './furniture.ts';
import { fitted, grown, type Moment, type Sprite } from './sprite.ts';

/** All around the scenes on a screen that is filled: its landscape, the child's buttons and strip, and its pauses. */

/** Where the twig in the toucan's own picture begins, as shares of its side from its centre. */
const TWIG = { x: -0.33, y: -0.353, thickness: 0.085 };

const TRUNK_WIDTH = 56;

/** A picture that is drawn for a 4:3 screen. A wider one loses some of its sky. */
function landscape(picture: string, look: Look): Sprite {
  return { picture, x: 0, y: (TALLEST_AREA - screenBox(look).height) / 2, width: STAGE_WIDTH, height: TALLEST_AREA };
}

export function meadowSprites(look: Look, { garden }: Framing): Sprite[] {
  const meadow = landscape(PICTURE_BOOK_UI.meadow, look);
  return garden > 0 ? [meadow, { ...landscape(PICTURE_BOOK_UI.garden, look), alpha: garden }] : [meadow];
}

/** Carries the toucan's twig on to the edge, or to its tree, so that it does not float. */
export function branchSprite(toucan: Box, { garden }: Framing): Sprite {
  const end = toucan.x + toucan.width * TWIG.x;
  const width = end + STAGE_WIDTH / 2 - TRUNK_WIDTH * garden;
  return {
    picture: PICTURE_BOOK_UI.branch,
    x: end - width / 2,
    y: toucan.y + toucan.height * TWIG.y,
    width,
    height: toucan.height * TWIG.thickness,
  };
}

/** Stories that are over are ticked, the one in hand glows, and a flag ends the strip. */
function stripSprites(look: Look, moment: Moment): Sprite[] {
  if (!look.strip) return [];
  const { pictures, done } = look.strip;
  return stripBoxes(look, pictures.length + 1).flatMap((box, index): Sprite[] => {
    const picture = index === pictures.length ? PICTURE_BOOK_UI.finish : pictures[index] || PICTURE_BOOK_UI.story;
    const tick = square(box.x + box.width * 0.22, box.y - box.width * 0.22, box.width * 0.56);
    return [
      ...(index === done ? [grown(UI.glow, box, 1.36)] : []),
      grown(UI.answerSlot, box, 1.07),
      { ...fitted(picture, box, moment), rounded: true, alpha: index < done ? 0.45 : 1, isThumbnail: true },
      ...(index < done ? [{ picture: UI.tick, ...tick }] : []),
    ];
  });
}

function pauseSprites(look: Look): Sprite[] {
  if (look.isOnBreak)
    return [{ picture: PICTURE_BOOK_UI.veil, ...screenBox(look), detail: 0.02 }, landscape(PICTURE_BOOK_UI.rest, look)];
  if (!look.isPaused || !look.isBook) return [];
  return [
    { picture: PICTURE_BOOK_UI.veil, ...screenBox(look), detail: 0.02, alpha: 0.86 },
    { picture: PICTURE_BOOK_UI.paused, ...square(0, playArea(look).y, 460) },
  ];
}

function turnSprites(look: Look): Sprite[] {
  if (!isUpright(look)) return [];
  const { height } = screenBox(look);
  const room = (height - TALLEST_AREA) * 0.6;
  const tall = Math.min(room * 0.9, STAGE_WIDTH * 0.42);
  return [{ picture: PICTURE_BOOK_UI.turn, x: 0, y: height / 2 - room * 0.62, width: tall * 2, height: tall }];
}

/** These lie over the rest of the stage. */
export function surroundSprites(look: Look, moment: Moment): Sprite[] {
  const buttons = buttonBoxes(look).map(({ name, box }) => ({ picture: PICTURE_BOOK_UI[name], ...box }));
  const [under, over] = look.isOnBreak ? [[], buttons] : [buttons, []];
  return [...stripSprites(look, moment), ...under, ...pauseSprites(look), ...over, ...turnSprites(look)];
}
