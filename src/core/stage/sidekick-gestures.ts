/** What the toucan can act, and for how many milliseconds. The first three are those of SIDEKICK_DO. */
export const GESTURE_MS = {
  BeakOpenClose: 900,
  FlapWings: 1200,
  FlapBeakOpen: 1200,
  nod: 900,
  shake: 900,
  tilt: 1100,
  look: 700,
  bounce: 900,
  wave: 1200,
  smile: 1200,
  droop: 1500,
  startle: 900,
  tremble: 1100,
} as const;

export type GestureName = keyof typeof GESTURE_MS;
