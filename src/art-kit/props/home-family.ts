// Things for the baby, for getting dressed and for a birthday.
import { coral, plum, shade, sky, slate, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

const babyBottle =
  line('M0-62V-76', shade(sun, 0.1), 11) +
  ellipse(0, -62, 12, 8, shade(sun, 0.1)) +
  edged('M-15-52H15V-8Q15-2 8-2H-8Q-15-2-15-8Z', white, slate, 3) +
  box(-18, -61, 36, 12, 4, coral) +
  line('M3-38h8M3-27h8M3-16h8', sky, 3);

const rattle =
  line('M0-20V-60', teal, 9) +
  ring(0, -11, 10, teal, 6) +
  circle(0, -80, 28, sun) +
  line('M-24-80H24', coral, 10) +
  each([-10, 10], (x) => circle(x, -96, 4, white) + circle(x, -64, 4, white)) +
  pair(line('M38-96q8 16 0 32M50-102q11 22 0 44', plum, 4));

const babyBasket =
  pair(line('M50-40L66-6', shade(wood), 10)) +
  line('M-88-14Q0 8 88-14', shade(wood), 10) +
  path('M-96-104H96Q92-32 50-32H-50Q-92-32-96-104Z', tint(wood, 0.25)) +
  line(`M-86-78H86M-74-54H74${each([-56, -28, 0, 28, 56], (x) => `M${x}-100V-38`)}`, wood, 3) +
  line('M-94-104H94', white, 16);

/** Its toes point right. */
function sock(color: string, state: string): string {
  const trim = tint(color, 0.55);
  const seam = line('M38-44l-7 8 10 6-9 8 10 6-8 8 6 5', shade(coral, 0.45), 6);
  return (
    edged('M-42-108H0V-52Q20-44 46-42Q66-38 64-20Q62-2 40-3H-18Q-46-4-44-34Z', color, shade(color, 0.2), 3) +
    path('M-43-38Q-16-34-16-4Q-44-4-43-38Z', trim) +
    box(-45, -114, 48, 18, 6, trim) +
    (state === 'seamed' ? line('M-37-82H-5M-37-66H-5', trim, 6) + seam : '')
  );
}

const sneaker = (color: string): string =>
  path('M-30-36Q-14-28 0-38Q10-24 30-20Q42-16 42-4H-32Z', color) +
  line('M-31-3H41', white, 7) +
  line('M4-28l-6 6M14-23l-6 6', white, 3);

export const FAMILY_PROPS: Props = {
  babyBottle: { size: [36, 82], grip: [0, -14], draw: () => babyBottle },
  rattle: { size: [110, 108], grip: [0, -32], draw: () => rattle },
  /** Its rim is 104 above the ground. */
  babyBasket: { size: [204, 112], draw: () => babyBasket },
  sock: {
    size: [120, 114],
    color: sun,
    states: ['seamed', 'soft'],
    grip: [-38, -108],
    draw: ({ color, state }) => sock(color, state),
  },
  emptySneakers: {
    size: [110, 50],
    color: coral,
    draw: ({ color }) => at(-20, -10, sneaker(shade(color, 0.1))) + at(14, 0, sneaker(color)),
  },
  /** The seat is 80 above the ground. */
  hallStool: {
    size: [170, 88],
    draw: () => pair(line('M58-66L68-5', wood, 13)) + line('M-60-30H60', wood, 8) + box(-85, -88, 170, 28, 14, teal),
  },
};
