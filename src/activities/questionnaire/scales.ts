import { listIn } from '../../formats/sheets/cell-list.ts';
import type { Wording } from '../../platform/content/languages/wording.ts';

/** The bundled picture scales. */

export interface ItemOption {
  /** As the tables have it. */
  name: string;
  picture: string;
  /** What is said for it. */
  label: string;
}

const FACES = ['very bad', 'bad', 'okay', 'good', 'very good'];
const CIRCLES = [
  'not close',
  'a tiny bit close',
  'a little close',
  'halfway',
  'close',
  'very close',
  'closest',
] as const;

function points(names: readonly string[], picture: string, labels: string): ItemOption[] {
  return names.map((name, index) => ({
    name,
    picture: `scales/${picture}-${index + 1}`,
    label: listIn(labels)[index] ?? '',
  }));
}

const circles = (wording: Wording): ItemOption[] => points(CIRCLES, 'circles', wording.line('say circles'));

const thumb = (name: 'yes' | 'no', wording: Wording): ItemOption => ({
  name,
  picture: `cards/${name}`,
  label: wording.wordFor(name) ?? '',
});

export const SCALES = {
  faces: (wording) => points(FACES, 'face', wording.line('say faces')),
  'yes/no': (wording) => [thumb('yes', wording), thumb('no', wording)],
  'yes/maybe/no': (wording) => [
    thumb('yes', wording),
    { name: 'maybe', picture: 'cards/maybe', label: wording.line('say maybe') },
    thumb('no', wording),
  ],
  // Drawn apart from the seven, so that its steps are even too.
  'circles 5': (wording) =>
    circles(wording)
      .filter((_, index) => index !== 1 && index !== 5)
      .map((point, index) => ({ ...point, picture: `scales/five-circles-${index + 1}` })),
  'circles 7': circles,
} satisfies Record<string, (wording: Wording) => ItemOption[]>;

export type ScaleName = keyof typeof SCALES;
export const SCALE_NAMES = Object.keys(SCALES) as ScaleName[];

/** `Yes, maybe, no` and `circles-5` name scales too. */
export function scaleNamed(typed: string): ScaleName | undefined {
  const key = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return key(typed) === 'circles' ? 'circles 7' : SCALE_NAMES.find((name) => key(name) === key(typed));
}
