// A whole figure that faces right, on the ground or the seat at the origin.
import { ink, shade, teal, tint, white } from '../palette.ts';
import { at, box, circle, each, ellipse, faint, line, type Point, path, turned } from '../svg.ts';
import { type Appearance, buildOf } from './appearance.ts';
import { bareFoot, shoe } from './feet.ts';
import { drawLeg } from './legs.ts';
import { STANCES, type Stance, type StanceName } from './stances.ts';
import { type UpperPose, upperBody, worn } from './upper-body.ts';
import { WEARABLES, type Wearable } from './wearables.ts';
import { chairFrame, chairWheel } from './wheelchair.ts';

export interface Pose extends UpperPose {
  stance?: StanceName;
  /** Degrees forward from the hips, on top of the stance's own. */
  lean?: number;
}

const SOLE = 18;

export const shadow = (x: number, y: number, radius: number): string => faint(0.12, ellipse(x, y, radius, 12, ink));

const pillow = at(-150, -52, box(-96, -40, 176, 80, 34, shade(white, 0.08)) + box(-96, -42, 172, 72, 34, white), {
  rotate: 24,
});

const quilt =
  path('M-92 4Q-92-84-46-132Q20-134 70-84Q130-92 168-66Q190-40 186 4Z', tint(teal, 0.15)) +
  line('M-84-8Q-82-80-44-122', tint(teal, 0.7), 22) +
  each([10, 50, 92, 134], (x, i) => circle(x, i % 2 ? -24 : -56, 8, tint(teal, 0.7)));

function frameOf(appearance: Appearance, pose: Pick<Pose, 'stance' | 'lean'>) {
  const name = pose.stance ?? (appearance.wheelchair ? 'wheelchair' : 'stand');
  const stance: Stance = STANCES[name];
  const build = buildOf(appearance);
  const legs = 1 + (build.legs - 1) * (stance.stretch ?? 1);
  const height = stance.shadow ? (stance.height - SOLE) * legs + SOLE : stance.height;
  return { name, stance, build, legs, height, lean: (stance.lean ?? 0) + (pose.lean ?? 0) };
}

/** The centre of the head, from the figure's origin. */
export function headOf(appearance: Appearance, pose: Pick<Pose, 'stance' | 'lean'>): Point {
  const { build, height, lean } = frameOf(appearance, pose);
  const [x, y] = turned([0, -build.torso - 10 - 58 * build.head], lean);
  return [x * build.scale, (y - height) * build.scale];
}

/** A point that is measured from the figure's origin, measured from the base of its neck. */
export function fromNeck(appearance: Appearance, pose: Pick<Pose, 'stance' | 'lean'>, [x, y]: Point): Point {
  const { build, height, lean } = frameOf(appearance, pose);
  const [across, down] = turned([x / build.scale, y / build.scale + height], -lean);
  return [across, down + build.torso];
}

/** The last thing worn on a foot takes the place of its shoe. */
function footOf(appearance: Appearance, { wears = [] }: Pose, side: -1 | 1): string {
  const usual = appearance.outfit === 'swimsuit' ? bareFoot(appearance.skin) : shoe(appearance.shoes);
  return wears.reduce((under, { name, color }) => {
    const wearable: Wearable = WEARABLES[name];
    return wearable.foot?.(color ?? wearable.color, appearance.skin, side) ?? under;
  }, usual);
}

export function person(appearance: Appearance, pose: Pose): string {
  const { name, stance, build, legs, height, lean } = frameOf(appearance, pose);
  const w = build.halfWidth - 2;
  const leg = (index: number): string => {
    const shape = stance.legs[index];
    // Seen head-on, standing feet point apart.
    const toesBack = shape?.toesBack || (name === 'stand' && index === 0 && !pose.turn);
    const side = index === 0 ? -1 : 1;
    return shape ? drawLeg(appearance, { ...shape, toesBack }, side, legs, footOf(appearance, pose, side)) : '';
  };
  const hips = stance.legs.length > 0 ? path(`M${-w}-14H${w}V2Q0 26 ${-w} 2Z`, appearance.bottom) : '';
  const isWheeled = name === 'wheelchair';
  const wheel = isWheeled ? at(0, build.torso, at(0, 0, chairWheel, { rotate: -lean })) : '';
  const atNeck = (part: string): string => at(0, 0, at(0, -build.torso, part), { rotate: lean });
  const above = atNeck(upperBody(appearance, pose, wheel));
  // A cape hangs behind the legs, or it would be a skirt.
  const behind = pose.fromBehind ? '' : atNeck(worn(pose, 'back'));
  // Knees that point to the right overlap from the left.
  const below = name === 'sit' || name === 'kneel' ? hips + leg(1) + leg(0) : leg(0) + leg(1) + hips;
  const figure = at(0, -height, (isWheeled ? chairFrame : '') + behind + below + above);
  const ground = stance.shadow ? shadow(0, -2, stance.shadow) : '';
  return at(0, 0, name === 'lie' ? pillow + figure + quilt : ground + figure, { scale: build.scale });
}
