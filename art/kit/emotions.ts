// Neighbouring emotions differ in at least three of brows, eyes, mouth, head and hands.
import { EMOTIONS } from '../../src/content/questions/emotions.ts';
import type { Eye } from './eyes.ts';
import { mouths } from './mouths.ts';
import { type Arms, both, gestures } from './poses.ts';
import type { Point } from './svg.ts';

export const emotions = EMOTIONS;

export type Emotion = (typeof emotions)[number];

export interface Expression {
  /** The path of one brow, from the nose outwards. */
  brow: string;
  eye: Eye;
  /** Where the pupils must look; without it they follow the turn of the head. */
  gaze?: Point;
  mouth: string;
  /** How strongly the cheeks are coloured, 0 to 1. */
  blush: number;
  tilt?: number;
  /** How far the head sinks between the shoulders. */
  sink?: number;
  /** How far the features slide down, which reads as a bowed head. */
  bow?: number;
  arms: Arms;
}

export const expressions: Record<Emotion, Expression> = {
  happy: {
    brow: 'M18-21Q30-29 42-20',
    eye: { radius: 12, pupil: 9.8, smiling: true },
    mouth: mouths.smile,
    blush: 0.4,
    tilt: 4,
    arms: both(gestures.down),
  },
  sad: {
    brow: 'M13-28Q25-17 45-14',
    eye: { radius: 13, pupil: 9.5, lid: [-12, -3] },
    gaze: [0, 2],
    mouth: mouths.frown,
    blush: 0.2,
    tilt: -6,
    sink: 4,
    arms: both(gestures.limp),
  },
  mad: {
    brow: 'M11-10Q26-17 44-25',
    eye: { radius: 13, pupil: 8.5, lid: [-3, -12] },
    mouth: mouths.snarl,
    blush: 0.65,
    sink: 6,
    arms: both(gestures.fist),
  },
  scared: {
    brow: 'M12-36Q22-25 46-24',
    eye: { radius: 15.5, pupil: 6.5 },
    mouth: mouths.wail,
    blush: 0,
    tilt: -4,
    sink: 8,
    arms: both(gestures.shield),
  },
  surprised: {
    brow: 'M16-30Q30-44 45-29',
    eye: { radius: 15.5, pupil: 8 },
    mouth: mouths.gasp,
    blush: 0.25,
    arms: both(gestures.cheek),
  },
  excited: {
    brow: 'M16-28Q30-39 44-27',
    eye: { radius: 14, pupil: 11.5, smiling: true },
    mouth: mouths.cheer,
    blush: 0.5,
    tilt: -5,
    arms: both(gestures.cheer),
  },
  frustrated: {
    brow: 'M11-13Q22-22 43-20',
    eye: 'squeezed',
    mouth: mouths.gritted,
    blush: 0.45,
    sink: 6,
    arms: both(gestures.clutch),
  },
  bored: {
    brow: 'M17-17H43',
    eye: { radius: 13, pupil: 8.5, lid: [0, 0] },
    gaze: [-4, 2],
    mouth: mouths.flat,
    blush: 0.1,
    tilt: 13,
    sink: 6,
    arms: [gestures.rest, gestures.prop],
  },
  calm: {
    brow: 'M17-20Q30-26 43-18',
    eye: 'resting',
    mouth: mouths.soft,
    blush: 0.3,
    tilt: -4,
    arms: [gestures.heart, gestures.belly],
  },
  nervous: {
    brow: 'M12-29Q19-20 29-22T45-19',
    eye: { radius: 13.5, pupil: 7 },
    gaze: [6, 0],
    mouth: mouths.wobble,
    blush: 0.15,
    tilt: 3,
    sink: 7,
    arms: [gestures.hug, gestures.bite],
  },
  guilty: {
    brow: 'M13-24Q25-16 43-14',
    eye: { radius: 13, pupil: 7.5, lid: [-8, -3] },
    gaze: [-5, 6],
    mouth: mouths.pressed,
    blush: 0.7,
    tilt: -10,
    sink: 7,
    bow: 7,
    arms: both(gestures.fidget),
  },
};
