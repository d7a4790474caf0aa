import { color } from '../palette.ts';
import { circle, ellipse, line, path, place } from '../svg.ts';

export type Mood = 'open' | 'closed' | 'happy' | 'sad';

const OPEN = [ellipse(0, 0, 9, 10.5, color.ink), circle(3, -4, 3.4, color.white)];

const EYES: Record<Mood, string[]> = {
  open: OPEN,
  closed: [line('M-10 0Q0 11 10 0', color.ink, 4)],
  happy: [line('M-10 4Q0-12 10 4', color.ink, 4.5)],
  sad: [...OPEN, line('M-17-14Q-2-17 6-29', color.ink, 3), path('M-8 12Q6 32-8 34Q-22 32-8 12Z', color.white)],
};

export const eye = (x: number, y: number, radius: number, mood: Mood): string =>
  place(x, y, radius / 10, ...EYES[mood]);
