// Near emotions are kept apart by something that all three expressions share, at either strength:
// scared has staring eyes and an open mouth, nervous a sideways glance and a nearly shut one;
// mad glares at the reader, frustrated shuts or rolls its eyes and has its hands up;
// excited has hands up and a wide mouth, happy has neither, and calm has its eyes at rest;
// sad has a deep frown, guilty a bowed head, averted eyes and a blush, and bored level lids and brows.
import type { Point } from '../svg.ts';
import type { ArmPoseName } from './arm-poses.ts';
import type { Eye } from './eyes.ts';
import { drawMouth, type Mouth, mildMouth } from './mouths.ts';

/** Heights of a brow at the nose, at its curve's control point, and at the temple. */
type Brow = readonly [inner: number, middle: number, outer: number];

interface Drawing {
  brow: Brow;
  eye: Eye;
  /** Where the pupils must look; without it they follow the turn of the head. */
  gaze?: Point;
  mouth: Mouth;
  /** How strongly the cheeks are coloured, 0 to 1. */
  blush?: number;
  tilt?: number;
  /** How far the head sinks between the shoulders. */
  sink?: number;
  /** How far the features slide down, which reads as a bowed head. */
  bow?: number;
  /** The back arm, and the front one. */
  arms: readonly [ArmPoseName, ArmPoseName];
  /** What the mild strength has in place of a softened copy. */
  mild?: Partial<Pick<Drawing, 'eye' | 'mouth' | 'arms'>>;
}

const AT_EASE: Brow = [-21, -28, -19];
const LIFTED: Brow = [-28, -40, -27];
const ARCHED: Brow = [-31, -46, -29];
const SORROWFUL: Brow = [-30, -17, -14];
const ALARMED: Brow = [-38, -26, -24];
const WORRIED: Brow = [-31, -19, -20];
const SCOWLING: Brow = [-9, -17, -27];
const KNITTED: Brow = [-12, -24, -20];
const LEVEL: Brow = [-16, -17, -16];

const OPEN = { radius: 12, pupil: 9.8 };
const SMILING = { radius: 12, pupil: 9.8, smiling: true };
const SHINING = { radius: 14.5, pupil: 11.5 };
const STARING = { radius: 16, pupil: 6 };
const WIDE = { radius: 15.5, pupil: 8 };
const WARY = { radius: 13, pupil: 7.5 };
const GLARING = { radius: 13, pupil: 8, lid: [-2, -12] } as const;
const DOWNCAST = { radius: 13, pupil: 7.5, lid: [-8, -3] } as const;
const HALF_SHUT = { radius: 13, pupil: 8, lid: [-1, -1] } as const;

const DRAWINGS = {
  happy: [
    { brow: AT_EASE, eye: SMILING, mouth: 'smile', blush: 0.4, tilt: 4, arms: ['down', 'down'] },
    {
      brow: [-23, -32, -21],
      eye: 'laughing',
      mouth: 'grin',
      blush: 0.5,
      tilt: -8,
      arms: ['hip', 'hip'],
      mild: { eye: SMILING },
    },
    {
      brow: [-24, -34, -23],
      eye: { ...SMILING, radius: 13, pupil: 9 },
      gaze: [0, -1],
      mouth: 'beam',
      blush: 0.45,
      tilt: 9,
      arms: ['down', 'thumbsUp'],
      mild: { arms: ['behind', 'behind'] },
    },
  ],
  sad: [
    {
      brow: SORROWFUL,
      eye: { radius: 13, pupil: 9.5, lid: [-12, -3] },
      gaze: [0, 2],
      mouth: 'frown',
      tilt: -6,
      sink: 4,
      arms: ['limp', 'limp'],
    },
    {
      brow: [-31, -15, -10],
      eye: 'weeping',
      mouth: 'sob',
      blush: 0.3,
      tilt: 6,
      sink: 6,
      arms: ['limp', 'rubEye'],
      mild: { mouth: 'frown' },
    },
    {
      brow: [-35, -18, -14],
      eye: { radius: 14, pupil: 11.5, lid: [-15, -7] },
      gaze: [0, 0],
      mouth: 'pout',
      tilt: 9,
      sink: 6,
      arms: ['limp', 'heart'],
      mild: { mouth: 'frown' },
    },
  ],
  mad: [
    {
      brow: SCOWLING,
      eye: GLARING,
      mouth: 'snarl',
      blush: 0.65,
      sink: 6,
      arms: ['fist', 'fist'],
      mild: { arms: ['fistDown', 'fistDown'] },
    },
    {
      brow: [-6, -13, -23],
      eye: { radius: 13, pupil: 8, lid: [1, -8] },
      mouth: 'tight',
      blush: 0.5,
      tilt: -5,
      sink: 8,
      bow: 4,
      arms: ['cross', 'cross'],
    },
    {
      brow: [-11, -22, -32],
      eye: { radius: 14, pupil: 6.5, lid: [-5, -15] },
      mouth: 'shout',
      blush: 0.7,
      tilt: 5,
      arms: ['hip', 'hip'],
      mild: { mouth: 'tight' },
    },
  ],
  scared: [
    { brow: ALARMED, eye: STARING, mouth: 'wail', blush: 0, tilt: -4, sink: 8, arms: ['shield', 'shield'] },
    {
      brow: [-36, -22, -21],
      eye: { radius: 15, pupil: 5 },
      mouth: 'stretched',
      blush: 0,
      tilt: 7,
      sink: 11,
      arms: ['hugSelf', 'hugSelf'],
    },
    {
      brow: [-41, -28, -23],
      eye: { radius: 16.5, pupil: 6 },
      gaze: [3, -2],
      mouth: 'scream',
      blush: 0,
      tilt: -10,
      sink: 9,
      arms: ['eager', 'stop'],
      mild: { mouth: 'sob' },
    },
  ],
  surprised: [
    { brow: ARCHED, eye: WIDE, mouth: 'gasp', arms: ['cheek', 'cheek'] },
    {
      brow: [-34, -49, -32],
      eye: { radius: 16, pupil: 7.5 },
      mouth: 'jawDrop',
      tilt: -6,
      sink: -2,
      arms: ['shrug', 'shrug'],
    },
    {
      brow: [-30, -48, -33],
      eye: { radius: 15, pupil: 9 },
      gaze: [2, -1],
      mouth: 'oh',
      tilt: 8,
      arms: ['down', 'heart'],
    },
  ],
  excited: [
    {
      brow: LIFTED,
      eye: { ...SHINING, smiling: true },
      mouth: 'cheer',
      blush: 0.5,
      tilt: -4,
      arms: ['cheer', 'cheer'],
    },
    { brow: [-31, -43, -29], eye: SHINING, mouth: 'cheer', blush: 0.6, tilt: 6, sink: 5, arms: ['fist', 'fist'] },
    {
      brow: [-26, -37, -24],
      eye: 'laughing',
      mouth: 'whoop',
      mild: { mouth: 'smile' },
      blush: 0.55,
      tilt: -9,
      arms: ['fist', 'punchAir'],
    },
  ],
  frustrated: [
    { brow: KNITTED, eye: 'squeezed', mouth: 'gritted', blush: 0.45, sink: 6, arms: ['head', 'head'] },
    {
      brow: [-15, -27, -24],
      eye: { radius: 13, pupil: 7, lid: [-8, -12] },
      gaze: [0, -6],
      mouth: 'groan',
      blush: 0.4,
      tilt: -8,
      bow: -3,
      arms: ['shrug', 'shrug'],
    },
    {
      brow: [-10, -19, -19],
      eye: 'squeezed',
      mouth: 'huff',
      blush: 0.5,
      tilt: 9,
      sink: 8,
      bow: 3,
      arms: ['fist', 'head'],
    },
  ],
  bored: [
    {
      brow: LEVEL,
      eye: HALF_SHUT,
      gaze: [-4, 2],
      mouth: 'flat',
      blush: 0.1,
      tilt: 13,
      sink: 6,
      arms: ['cross', 'leanOn'],
    },
    {
      brow: [-20, -22, -17],
      eye: { ...HALF_SHUT, lid: [3, 3] },
      gaze: [0, 5],
      mouth: 'yawn',
      blush: 0.1,
      tilt: -8,
      arms: ['limp', 'chin'],
    },
    {
      brow: [-19, -20, -19],
      eye: { ...HALF_SHUT, lid: [-4, -4] },
      gaze: [5, -3],
      mouth: 'sideways',
      blush: 0.1,
      tilt: -11,
      sink: 8,
      arms: ['leanOn', 'leanOn'],
    },
  ],
  calm: [
    { brow: [-20, -26, -18], eye: 'resting', mouth: 'soft', blush: 0.3, tilt: -4, arms: ['heart', 'tummy'] },
    { brow: [-23, -28, -19], eye: 'resting', mouth: 'breathe', tilt: 0, bow: -4, sink: -2, arms: ['lap', 'lap'] },
    {
      brow: [-19, -23, -15],
      eye: 'resting',
      mouth: 'content',
      blush: 0.35,
      tilt: 12,
      bow: 2,
      arms: ['clasp', 'clasp'],
    },
  ],
  nervous: [
    { brow: WORRIED, eye: WARY, gaze: [6, 0], mouth: 'wobble', tilt: 3, sink: 7, arms: ['cross', 'mouth'] },
    {
      brow: [-29, -17, -19],
      eye: { radius: 13.5, pupil: 7 },
      gaze: [-6, -1],
      mouth: 'bitten',
      tilt: -6,
      sink: 9,
      arms: ['eager', 'eager'],
    },
    {
      brow: [-33, -22, -22],
      eye: WARY,
      gaze: [6, -2],
      mouth: 'tense',
      tilt: 7,
      sink: 10,
      arms: ['limp', 'hugSelf'],
      mild: { mouth: 'wobble' },
    },
  ],
  guilty: [
    {
      brow: [-25, -16, -14],
      eye: DOWNCAST,
      gaze: [-5, 6],
      mouth: 'pressed',
      blush: 0.7,
      tilt: -10,
      sink: 7,
      bow: 7,
      arms: ['fidget', 'fidget'],
    },
    {
      brow: [-27, -17, -16],
      eye: { ...DOWNCAST, lid: [-9, -5] },
      gaze: [-7, 4],
      mouth: 'askew',
      blush: 0.75,
      tilt: 8,
      sink: 6,
      bow: 6,
      arms: ['limp', 'neck'],
    },
    {
      brow: [-28, -15, -14],
      eye: { ...DOWNCAST, lid: [-6, -2] },
      gaze: [7, 4],
      mouth: 'sheepish',
      blush: 0.8,
      tilt: 5,
      sink: 13,
      bow: 10,
      arms: ['behind', 'behind'],
    },
  ],
  /** For bystanders: at rest, friendly, and talking. */
  neutral: [
    { brow: AT_EASE, eye: OPEN, mouth: 'level', arms: ['down', 'down'] },
    { brow: AT_EASE, eye: OPEN, mouth: 'soft', tilt: 4, arms: ['down', 'down'] },
    { brow: [-23, -30, -21], eye: OPEN, mouth: 'talk', tilt: -3, arms: ['down', 'down'] },
  ],
} satisfies Record<string, readonly [Drawing, Drawing, Drawing]>;

export type Feeling = keyof typeof DRAWINGS;

export const FEELINGS = Object.keys(DRAWINGS) as Feeling[];
export const EXPRESSIONS = [1, 2, 3] as const;
export const STRENGTHS = ['strong', 'mild'] as const;

/** Which of the faces to draw. */
export interface FaceChoice {
  feeling: Feeling;
  expression?: (typeof EXPRESSIONS)[number];
  strength?: (typeof STRENGTHS)[number];
  /** Tears, sparkles and the like. A strong feeling has them unless this is false. */
  marks?: boolean;
}

export type Expression = Required<Omit<Drawing, 'mouth' | 'mild' | 'gaze'>> & { mouth: string; gaze?: Point };

// Any less, and the brows no longer tell near emotions apart.
const MILD = 0.72;

const eased = (from: number, to: number): number => from + (to - from) * MILD;

function mildEye(eye: Eye): Eye {
  if (typeof eye === 'string') return eye;
  const lid = eye.lid && ([eye.lid[0] - 2, eye.lid[1] - 2] as const);
  return { ...eye, radius: eased(OPEN.radius, eye.radius), pupil: eased(OPEN.pupil, eye.pupil), lid };
}

export function expressionOf({ feeling, expression = 1, strength }: FaceChoice, toothless = false): Expression {
  const drawing = DRAWINGS[feeling][expression - 1] as Drawing;
  const { brow, eye, gaze, mouth, blush = 0.2, tilt = 0, sink = 0, bow = 0, arms, mild = {} } = drawing;
  if (strength !== 'mild') return { brow, eye, gaze, mouth: drawMouth(mouth, toothless), blush, tilt, sink, bow, arms };
  return {
    brow: [eased(AT_EASE[0], brow[0]), eased(AT_EASE[1], brow[1]), eased(AT_EASE[2], brow[2])],
    eye: mild.eye ?? mildEye(eye),
    gaze,
    mouth: mild.mouth ? drawMouth(mild.mouth, toothless) : mildMouth(mouth, toothless),
    blush: blush * MILD,
    tilt: tilt * MILD,
    sink: sink * MILD,
    bow: bow * MILD,
    arms: mild.arms ?? arms,
  };
}
