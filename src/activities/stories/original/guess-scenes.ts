import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { stemOf } from '../../../core/messages/names.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { type Layer, PICTURE_FILE } from '../../../formats/files/content.ts';
import { kindOf } from '../../../platform/content/questions/question-kinds.ts';
import { flagsSetBy, type StoryScript, scenePicture } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';

/** Works out a ready-made story's scenes where no file lists them. */

const LETTERED = /^(.+)-([a-z])-([pb])$/i;

const withoutBackground = (name: string): string => name.toLowerCase().replace(/-[pb]$/, '');

function orderAnswers(lines: Line[]): { correct: string[]; incorrect: string[] }[] {
  let isAboutOrder = false;
  return lines.flatMap((line) => {
    if (line.op === 'question') isAboutOrder = kindOf(line.type)?.choosesAmong === 'scenes';
    return (isAboutOrder && flagsSetBy(line)) || [];
  });
}

function highlightedScenes(lines: Line[]): number {
  const numbers = lines.map((line) =>
    line.op === 'opal' && line.command === 'HIGHLIGHT_OBJECT'
      ? /^scene ?(\d+)$/i.exec(line.properties)?.[1]
      : undefined,
  );
  const last = numbers.reduce((most, number) => Math.max(most, Number(number ?? 0)), 0);
  return Math.min(MAX_SLOTS, last + 1);
}

/** Sheets list an order question's wrong answers as the scenes come, so each list tells part of the order. */
function inStoryOrder(names: string[], levels: StoryScript[]): string[] {
  const keys = names.map(withoutBackground);
  const hints = levels
    .flatMap(({ lines }) => orderAnswers(lines))
    .map(({ incorrect }) => incorrect.map(withoutBackground))
    .filter((hint) => hint.every((key) => keys.includes(key)));
  const isBefore = (a: string, b: string): boolean =>
    hints.some((hint) => hint.slice(0, Math.max(0, hint.indexOf(withoutBackground(b)))).includes(withoutBackground(a)));
  const left = [...names].sort(naturalOrder);
  return names.flatMap(() => {
    const first = left.findIndex((name) => !left.some((other) => isBefore(other, name)));
    return left.splice(Math.max(0, first), 1);
  });
}

/** The letters that a folder has scene pictures for, by `<story id>-<p or b>`. */
export function sceneLetters(layer: Layer): Map<string, string[]> {
  const letters = new Map<string, string[]>();
  for (const { path } of layer) {
    const [, id, letter = '', background] =
      (PICTURE_FILE.test(path) && LETTERED.exec(stemOf(path).toLowerCase())) || [];
    const key = `${id}-${background}`;
    if (id) letters.set(key, [...new Set([...(letters.get(key) ?? []), letter])].sort());
  }
  return letters;
}

/** `levels` is the same story at every level that it has. */
export function guessScenes(
  { name, level, lines }: StoryScript,
  levels: StoryScript[],
  letters: Map<string, string[]>,
): string[] {
  const asked = [...new Set(orderAnswers(lines).flatMap(({ correct, incorrect }) => [...correct, ...incorrect]))];
  const id = LETTERED.exec(asked[0] ?? '')?.[1] ?? name.replace(/^story[-_]/, '').toUpperCase();
  const background = scenePicture(id, 'a', level).at(-5);
  const drawn = letters.get(`${id.toLowerCase()}-${background}`);
  const count = highlightedScenes(lines);
  // The original highlights one scene too many where the text has a part to spare, so its questions count first.
  const spare = asked.length >= count - 1 && asked.length > 1 ? [] : (drawn ?? [...'abcdefghijkl']);
  const others = spare.map((letter) => stemOf(scenePicture(id, letter, level)));
  const unasked = others.filter((other) => !asked.some((each) => withoutBackground(each) === withoutBackground(other)));
  const names = [...asked, ...unasked].slice(0, Math.min(MAX_SLOTS, Math.max(count, asked.length)));
  return inStoryOrder(names, levels).map((stem) => `${stem}.png`);
}
