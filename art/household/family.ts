// Everyone is drawn on the ground or the seat at the origin, at the kit's size.

import {
  blue,
  coral,
  cream,
  denim,
  leaf,
  plum,
  rose,
  shade,
  skins,
  sky,
  sun,
  teal,
  tint,
  white,
} from '../../src/art-kit/palette.ts';
import type { Appearance } from '../../src/art-kit/people/appearance.ts';
import { type Pose, person } from '../../src/art-kit/people/person.ts';
import { upperBody } from '../../src/art-kit/people/upper-body.ts';
import { at, box, circle, each, ellipse, line, pair, path } from '../../src/art-kit/svg.ts';

export const STATES = ['standing', 'sitting', 'sleeping', 'eating', 'reading'] as const;
export type State = (typeof STATES)[number];

const brown = '#4D3129';

export const FAMILY = {
  mom: {
    size: 1,
    appearance: {
      skin: skins.tan,
      hair: 'bun',
      hairColor: brown,
      accent: sun,
      top: coral,
      outfit: 'cardigan',
      longSleeves: true,
      bottom: denim,
      shoes: plum,
      age: 'adult',
    },
  },
  daughter: {
    size: 0.84,
    appearance: {
      skin: skins.tan,
      hair: 'ponytail',
      hairColor: brown,
      accent: teal,
      top: sun,
      outfit: 'stripes',
      bottom: teal,
      shoes: coral,
    },
  },
  boyfriend: {
    size: 1,
    appearance: {
      skin: skins.fair,
      hair: 'swoop',
      hairColor: '#B8672F',
      top: leaf,
      outfit: 'collar',
      bottom: denim,
      shoes: brown,
      age: 'adult',
      glasses: denim,
    },
  },
  baby: {
    size: 0.62,
    appearance: {
      skin: skins.olive,
      hair: 'crop',
      hairColor: brown,
      top: sky,
      outfit: 'dungarees',
      bottom: blue,
      shorts: true,
      shoes: white,
    },
  },
} satisfies Record<string, { size: number; appearance: Appearance }>;

export const openBook =
  pair(
    path('M0 0L54-12V48L0 60Z', plum) + path('M0 0L48-20V-10L0 2Z', white) + line('M16 16L40 10', tint(plum, 0.5), 4),
  ) + line('M0 2V58', shade(plum), 3);

export const bowl =
  ellipse(0, 0, 36, 12, cream) + path('M-42 0H42Q38 36 0 36T-42 0Z', teal) + line('M-28 14H28', tint(teal, 0.5), 5);

export const snores = line('M0 0h20l-20 22h20M36-36h26l-26 28h26', denim, 6);

const POSES: Record<Exclude<State, 'sleeping'>, Pose> = {
  standing: { feeling: 'happy' },
  sitting: { feeling: 'happy', stance: 'floor', arms: { back: 'lap', front: 'lap' } },
  eating: {
    feeling: 'happy',
    stance: 'floor',
    arms: { back: 'lap', front: 'fist' },
    holds: {
      back: { svg: at(0, -36, bowl), width: 84, height: 48, grip: [-16, -6] },
      front: { svg: line('M4 10L-16-36', white, 7) + circle(-20, -44, 11, white), width: 22, height: 60, grip: [0, 0] },
    },
  },
  reading: {
    feeling: 'neutral',
    expression: 2,
    stance: 'floor',
    holds: { both: { svg: at(0, -60, openBook), width: 108, height: 72, grip: [0, 0] } },
  },
};

function sleeper(appearance: Appearance): string {
  const end = appearance.age === 'adult' ? 190 : 150;
  const quilt = tint(appearance.top === coral ? rose : appearance.top, 0.2);
  return (
    box(-206, -40, 150, 40, 20, white) +
    at(-62, -56, upperBody(appearance, { feeling: 'calm', arms: { back: 'cross', front: 'cross' } }), {
      rotate: -78,
      scale: 0.82,
    }) +
    path(`M-56 0V-96Q-52-122 0-116Q70-110 ${end - 50} -80Q${end} -76 ${end} 0Z`, quilt) +
    line('M-48-10V-100', tint(quilt, 0.6), 22) +
    each([0, 40, 80, 120], (x, i) => circle(x, i % 2 ? -30 : -66, 8, tint(quilt, 0.6))) +
    at(-50, -176, snores)
  );
}

export function familyMember({ appearance, size }: { appearance: Appearance; size: number }, state: State): string {
  return at(0, 0, state === 'sleeping' ? sleeper(appearance) : person(appearance, POSES[state]), {
    scale: size,
  });
}
