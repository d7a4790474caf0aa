import type { Box, Point } from '../../core/stage/geometry.ts';
import { MOUTH_STEP_MS } from '../../core/stage/sidekick.ts';
import { GESTURE_MS, type GestureName } from '../../core/stage/sidekick-gestures.ts';
import type { Sidekick } from '../../core/stage/state.ts';
import type { Sprite } from './sprite.ts';

/** The toucan is a stack of equal squares, each turned about a joint. */

const SIDE = 260;
const JOINTS = { jaw: [150, 92], head: [118, 112], wing: [112, 135], tail: [92, 185] } satisfies Record<string, Point>;
const EYES = ['open', 'closed', 'happy', 'sad'] as const;
const PARTS = ['perch', 'tail', 'wing-far', 'body', 'jaw', 'head', 'wing', ...EYES.map((eye) => `eye-${eye}`)];
export const TOUCAN_PICTURES = PARTS.map((part) => `toucan/${part}`);

/** Angles are degrees clockwise, and `hop` is upwards. */
interface Pose {
  jaw: number;
  head: number;
  wing: number;
  tail: number;
  hop: number;
  eye: (typeof EYES)[number];
}

const AT_REST: Pose = { jaw: 0, head: 0, wing: 0, tail: 0, hop: 0, eye: 'open' };

/** From 0 up to 1 and back, `times` over. */
const pulse = (progress: number, times: number): number => Math.sin(progress * Math.PI * times) ** 2;
const sway = (progress: number, times: number): number => Math.sin(progress * Math.PI * 2 * times);
/** Rises, holds and falls. */
const hold = (progress: number): number => Math.min(1, Math.sin(progress * Math.PI) * 1.8);

const GESTURES: Record<GestureName, (progress: number) => Partial<Pose>> = {
  BeakOpenClose: (p) => ({ jaw: 18 * pulse(p, 1), head: -4 * pulse(p, 1) }),
  FlapWings: (p) => ({ wing: 78 * pulse(p, 3), tail: 6 * sway(p, 3), hop: 8 * hold(p) }),
  FlapBeakOpen: (p) => ({ wing: 78 * pulse(p, 3), tail: 6 * sway(p, 3), hop: 8 * hold(p), jaw: 18 * hold(p) }),
  nod: (p) => ({ head: 13 * pulse(p, 2) }),
  shake: (p) => ({ head: 6 * sway(p, 3), eye: 'closed' }),
  tilt: (p) => ({ head: -11 * hold(p), tail: 5 * hold(p) }),
  look: (p) => ({ head: -14 * hold(p) }),
  bounce: (p) => ({ hop: 16 * pulse(p, 2), wing: 35 * pulse(p, 2), eye: 'happy' }),
  wave: (p) => ({ wing: hold(p) * (62 + 16 * sway(p, 3)), eye: 'happy' }),
  smile: (p) => ({ head: -5 * hold(p), tail: 7 * sway(p, 2), eye: 'happy' }),
  droop: (p) => ({ head: 14 * hold(p), tail: -8 * hold(p), eye: 'sad' }),
  startle: (p) => ({ head: -10 * hold(p), wing: 55 * hold(p), jaw: 16 * hold(p), hop: 10 * pulse(p, 1) }),
  tremble: (p) => ({ head: 7 * hold(p), wing: 6 * pulse(p, 7), tail: 3 * sway(p, 7), eye: 'sad' }),
};

export function isToucanMoving({ gesture, talking }: Sidekick, time: number, reducedMotion: boolean): boolean {
  return (talking && !reducedMotion) || (gesture !== null && time < gesture.start + GESTURE_MS[gesture.name]);
}

/** In degrees: by the sound's loudness as far as that is known, and otherwise to a steady beat. */
function beakOpening(mouth: Sidekick['mouth'], time: number): number {
  const step = mouth ? Math.max(0, time - mouth.start) / MOUTH_STEP_MS : 0;
  // A track is given a little longer, as the cue that ends the talk comes just after the sound.
  if (!mouth || step > mouth.track.length + 10) return 2 + 11 * pulse((time % 1000) / 1000, 3);
  const levelAt = (index: number): number => (Number(mouth.track[index]) || 0) * 1.6;
  const [before, part] = [Math.floor(step), step % 1];
  return levelAt(before) * (1 - part) + levelAt(before + 1) * part;
}

/** With reduced motion, a gesture is one held pose and talking is an open beak. */
function poseAt({ gesture, talking, asleep, mouth }: Sidekick, time: number, reducedMotion: boolean): Pose {
  const pose: Pose = asleep ? { ...AT_REST, head: 12, eye: 'closed' } : { ...AT_REST };
  const progress = gesture ? (time - gesture.start) / GESTURE_MS[gesture.name] : 1;
  if (gesture && progress < 1) Object.assign(pose, GESTURES[gesture.name](reducedMotion ? 0.5 : Math.max(0, progress)));
  if (talking) pose.jaw = Math.max(pose.jaw, reducedMotion ? 9 : beakOpening(mouth, time));
  return pose;
}

function turn([x, y]: Point, [aboutX, aboutY]: Point, radians: number): Point {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [aboutX + (x - aboutX) * cos - (y - aboutY) * sin, aboutY + (x - aboutX) * sin + (y - aboutY) * cos];
}

export function toucanSprites(sidekick: Sidekick, box: Box, time: number, reducedMotion: boolean): Sprite[] {
  const pose = poseAt(sidekick, time, reducedMotion);
  const scale = box.width / SIDE;
  const part = (name: string, ...turns: [joint: Point, degrees: number][]): Sprite => {
    let centre: Point = [SIDE / 2, SIDE / 2];
    let rotation = 0;
    for (const [joint, degrees] of turns) {
      centre = turn(centre, joint, (degrees * Math.PI) / 180);
      rotation += (degrees * Math.PI) / 180;
    }
    const [x, y] = [box.x + (centre[0] - SIDE / 2) * scale, box.y + (SIDE / 2 - centre[1] + pose.hop) * scale];
    return { ...box, picture: `toucan/${name}`, x, y, rotation, isMostlyClear: true };
  };
  return [
    { ...box, picture: 'toucan/perch', isMostlyClear: true },
    part('tail', [JOINTS.tail, pose.tail]),
    part('wing-far', [JOINTS.wing, pose.wing * 1.25]),
    part('body'),
    part('jaw', [JOINTS.jaw, pose.jaw], [JOINTS.head, pose.head]),
    part('head', [JOINTS.head, pose.head]),
    part(`eye-${pose.eye}`, [JOINTS.head, pose.head]),
    part('wing', [JOINTS.wing, pose.wing]),
  ];
}
