import { blue, coral, cream, ink, plum, shade, slate, sun, teal, tint, white } from '../palette.ts';
import { box, circle, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import { bareFoot, seamedSock, sock } from './feet.ts';

export interface Wearable {
  color: string;
  /** Measured from the centre of the head. It stays above the brows. */
  head?(color: string): string;
  /** Over the torso, over the sleeves, and behind the whole body, measured from the base of the neck. */
  chest?(color: string): string;
  shoulders?(color: string): string;
  back?(color: string): string;
  /** In place of a shoe. `side` is 1 for the front foot. */
  foot?(color: string, skin: string, side: -1 | 1): string | undefined;
}

export const WEARABLES = {
  earDefenders: {
    color: teal,
    head: (color) =>
      line('M-80-8C-92-122 92-122 80-8', shade(color, 0.25), 11) +
      pair(box(64, -20, 16, 60, 8, ink) + box(73, -17, 25, 54, 13, color) + line('M88-4V22', tint(color, 0.45), 4)),
  },
  sunHat: {
    color: sun,
    head: (color) =>
      path('M-62-62Q-58-116 0-116T62-62Z', color) +
      line('M-57-76Q0-92 57-76', teal, 11) +
      path('M-108-44Q-80-80 0-80T108-44Q96-34 72-46Q0-72-72-46Q-96-34-108-44Z', shade(color, 0.08)),
  },
  cap: {
    color: coral,
    head: (color) =>
      path('M-76-42C-76-122 76-122 76-42Q0-68-76-42Z', color) +
      path('M-20-58Q60-82 116-50Q100-36 70-44Q30-58-20-58Z', shade(color, 0.18)) +
      circle(0, -103, 6, shade(color, 0.18)),
  },
  woolHat: {
    color: coral,
    head: (color) =>
      circle(0, -116, 17, cream) +
      path('M-76-48C-74-126 74-126 76-48Q0-70-76-48Z', color) +
      line('M-70-46Q0-78 70-46', tint(color, 0.4), 20),
  },
  partyHat: {
    color: plum,
    head: (color) =>
      edged('M-32-78L6-152L36-76Q0-66-32-78Z', color, color, 4) +
      line('M-18-100L26-96M-6-124L16-122', cream, 6) +
      circle(6, -154, 10, sun),
  },
  helmet: {
    color: blue,
    head: (color) =>
      pair(line('M74-34Q72 44 26 70', ink, 3.5)) +
      path('M-84-32C-92-130 92-130 84-32Q0-76-84-32Z', color) +
      line('M0-98V-72M-34-92L-40-66M34-92L40-66', tint(color, 0.55), 8),
  },
  crown: {
    color: sun,
    head: (color) =>
      edged('M-44-72L-52-118L-24-98L0-128L24-98L52-118L44-72Q0-82-44-72Z', color, color, 6) + circle(0, -94, 6, coral),
  },
  backpack: {
    color: coral,
    back: (color) => box(-76, 8, 110, 96, 28, color) + box(-84, 50, 34, 44, 12, shade(color)),
    chest: (color) => pair(line('M26 8Q30 44 36 74', color, 9)),
  },
  scarf: {
    color: coral,
    chest: (color) => line('M16 20L20 66', shade(color, 0.1), 20) + line('M-26 6Q0 28 26 6', color, 22),
  },
  cape: {
    color: coral,
    back: (color) =>
      path(
        'M-30-4Q-70-2-80 40Q-90 110-112 168Q-84 184-56 172Q-28 186 0 174Q28 186 56 172Q84 184 112 168Q90 110 80 40Q70-2 30-4Z',
        color,
      ) +
      path(
        'M-44 20Q-72 90-84 176Q-70 177-56 172Q-28 186 0 174Q28 186 56 172Q70 177 84 176Q72 90 44 20Z',
        shade(color, 0.25),
      ),
    shoulders: (color) => pair(path('M0 26Q-14 14-18-3Q-56-6-66 16Q-36 34 0 26Z', color)) + circle(0, 25, 7, sun),
  },
  stethoscope: {
    color: slate,
    chest: (color) =>
      line('M-22 4Q-30 56-12 62Q4 56-2 40M22 4Q30 40 22 68', color, 5) +
      ellipse(22, 76, 9, 9, white) +
      ring(22, 76, 9, color, 4),
  },
  socks: { color: blue, foot: sock },
  seamedSocks: { color: sun, foot: seamedSock },
  bareFeet: { color: cream, foot: (_color, skin) => bareFoot(skin) },
  oneBareFoot: { color: cream, foot: (_color, skin, side) => (side === 1 ? bareFoot(skin) : undefined) },
} satisfies Record<string, Wearable>;

export type WearableName = keyof typeof WEARABLES;
