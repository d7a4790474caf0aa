import { handFill, handRim, rim } from './hands.ts';
import type { Look } from './look.ts';
import { cream, shade } from './palette.ts';
import type { Arm, Leg } from './poses.ts';
import { at, band, bent, between, circle, line, type Point, path } from './svg.ts';

/** The arm on the picture's right; mirror it for the other. */
export function drawArm(look: Look, { elbow, wrist, hand, twist = 0 }: Arm): string {
  const { skin, top } = look;
  const shoulder: Point = [look.adult ? 42 : 37, 22];
  const whole = bent(shoulder, elbow, wrist);
  const heading = (Math.atan2(wrist[0] - elbow[0], elbow[1] - wrist[1]) * 180) / Math.PI;
  // Thumbs point up or towards the body, whichever way the forearm goes.
  const flip = heading < -45 || heading > 135;
  const onWrist = (part: string): string => at(...wrist, part, { rotate: heading + twist, flip });
  const [handEdge, handSkin] = [onWrist(handRim(hand, skin)), onWrist(handFill(hand, skin))];
  const cloth = shade(top, 0.1);

  if (look.longSleeves) {
    const sleeve = bent(shoulder, elbow, between(elbow, wrist, 0.96));
    return (
      circle(...shoulder, 14.5, cloth) +
      handEdge +
      handSkin +
      band(sleeve, shade(top, 0.24), 29) +
      band(sleeve, cloth, 26)
    );
  }
  // The forearm is drawn again after the sleeve, since a folded arm passes in front of it.
  const forearm = `M${between(elbow, wrist, 0.35)}L${wrist}`;
  return (
    line(whole, rim(skin), 23) +
    line(whole, skin, 20) +
    circle(...shoulder, 16, cloth) +
    band(`M${shoulder}L${between(shoulder, elbow, 0.55)}`, cloth, 32) +
    band(forearm, rim(skin), 23) +
    handEdge +
    line(forearm, skin, 20) +
    handSkin
  );
}

const shoe = (color: string): string =>
  path('M-14-3Q0-8 12-3Q32 2 32 15H-15Q-18 5-14-3Z', color) +
  line('M-13 15H30', cream, 5) +
  line('M9 2l-3 4M16 5l-3 4', cream, 2);

export function drawLeg(look: Look, leg: Leg, side: -1 | 1, length: number): string {
  const hip: Point = [side * 21, -4];
  const knee: Point = [leg.knee[0] * (look.adult ? 1.1 : 1), leg.knee[1] * length];
  const ankle: Point = [leg.ankle[0], leg.ankle[1] * length];
  const whole = bent(hip, knee, ankle);
  const cloth = side === 1 ? look.bottom : shade(look.bottom, 0.12);
  const trouser = bent(hip, knee, between(knee, ankle, 0.88));
  const width = look.adult ? 36 : 31;
  const limb = look.shorts
    ? line(whole, rim(look.skin), 28) +
      line(whole, look.skin, 25) +
      circle(...hip, 20, cloth) +
      band(`M${hip}L${between(hip, knee, 0.8)}`, cloth, 40)
    : line(trouser, shade(cloth, 0.2), width + 3) + line(trouser, cloth, width);
  return limb + at(...ankle, shoe(look.shoes), { flip: leg.toes === -1, rotate: leg.footAngle ?? 0 });
}
