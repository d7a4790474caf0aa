// A scenes file once it has been read: every name is a part of the kit, and every colour a `#RRGGBB`.

import type { Appearance } from '../people/appearance.ts';
import type { ArmPoseName } from '../people/arm-poses.ts';
import type { FaceChoice } from '../people/expressions.ts';
import type { StanceName } from '../people/stances.ts';
import type { WearableName } from '../people/wearables.ts';
import type { Point } from '../svg.ts';

export const STAGE = 600;
export const SHOTS = { wide: 1, middle: 1.3, close: 1.8 };
export const FACINGS = ['front', 'left', 'right', 'away'] as const;
export const GAZES = { ahead: [6, 0], up: [3, -6], down: [3, 6], back: [-6, 0], reader: [0, 0] } as const;
export const BUBBLES = ['thought', 'speech'] as const;

export interface Camera {
  shot?: keyof typeof SHOTS;
  /** In place of the shot's own. */
  zoom?: number;
  centre?: Point;
}

interface Placed {
  /** Only a thing in a bubble may have none. */
  at?: Point;
  size?: number;
}

export interface PropItem extends Placed {
  prop: string;
  color?: string;
  state?: string;
  turn?: number;
  facing?: 'left' | 'right';
}

export interface PersonItem extends Placed, Partial<FaceChoice> {
  person: string;
  appearance: Appearance;
  facing?: (typeof FACINGS)[number];
  gaze?: keyof typeof GAZES;
  stance?: StanceName;
  lean?: number;
  /** A point is where the hand goes, on the stage. */
  arms?: { back?: ArmPoseName | Point; front?: ArmPoseName | Point };
  holds?: { back?: PropItem; front?: PropItem; both?: PropItem };
  wears?: { name: WearableName; color?: string }[];
}

export interface BubbleItem extends Placed {
  bubble: (typeof BUBBLES)[number];
  /** Whose it is, or the point that its tail goes to. */
  from?: string | Point;
  items: (PropItem | PersonItem)[];
}

export type Item = PropItem | PersonItem | BubbleItem;

export interface Picture {
  /** The plain picture has none. */
  place?: string;
  camera: Camera;
  /** From the back to the front. */
  items: Item[];
}

export interface Scenes {
  /** The file's own people, by the name that their faces are filed under. */
  cast: Map<string, Appearance>;
  /** By letter. `p` is the plain picture of levels 1 to 5, and `b` the one with a background. */
  scenes: Map<string, { p: Picture; b: Picture }>;
}
