import { cream, paper, shade } from './palette.ts';
import { box, path, svgFile } from './svg.ts';

/** `p` is the plain picture of levels 1-5, `b` the one with a background, of levels 6-10. */
export type Variant = 'p' | 'b';

/** Chooses between what the plain and the full picture show. */
export type Choose = <const T>(plain: T, full: T) => T;

export interface Scene {
  /** Left out of the plain picture. */
  place: string;
  /** Levels 1-5 ask about four emotions only, so a plain picture may `pick` a simpler one. */
  action: (pick: Choose) => string;
}

export interface Story {
  id: string;
  scenes: Record<'a' | 'b' | 'c' | 'd', Scene>;
}

const plainPlace = box(0, 0, 600, 600, 0, cream) + path('M0 480Q300 450 600 480V600H0Z', shade(paper, 0.04));

export function sceneFile(scene: Scene, variant: Variant): string {
  const pick: Choose = (plain, full) => (variant === 'p' ? plain : full);
  return svgFile(600, box(0, 0, 600, 600, 44, '#000'), pick<string>(plainPlace, scene.place) + scene.action(pick));
}
