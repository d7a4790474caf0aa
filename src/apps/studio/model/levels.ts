import type { Draft, Level } from './draft.ts';
import { letterOf } from './scene-edits.ts';

/** Which of a draft's levels a child hears, and which a change reaches. */

/** As the game chooses: the nearest at or below theirs, or else the lowest. */
export const levelHeardAt = ({ levels }: Draft, childLevel: number): Level =>
  (levels.findLast(({ level }) => level <= childLevel) ?? levels[0]) as Level;

/** The other levels that show a drawing, each with the words that it tells over it. */
export function othersShowing({ levels }: Draft, letter: string, except: number): { level: number; text: string }[] {
  return levels.flatMap(({ level, scenes }) => {
    const scene = scenes.find((each) => letterOf(each) === letter);
    return scene && level !== except ? { level, text: scene.text } : [];
  });
}

export function changedLevels(before: Draft, after: Draft): number[] {
  const contentsOf = ({ levels, drawings }: Draft, number: number): string => {
    const level = levels.find((each) => each.level === number);
    return JSON.stringify([level, level?.scenes.map((scene) => drawings[letterOf(scene) ?? ''])]);
  };
  return after.levels.map(({ level }) => level).filter((each) => contentsOf(before, each) !== contentsOf(after, each));
}

/** Such as `level 2`, or `levels 1–4, 6`. They must be in rising order. */
export function describeLevels(numbers: number[]): string {
  const starts = numbers.filter((each) => !numbers.includes(each - 1));
  const ends = numbers.filter((each) => !numbers.includes(each + 1));
  const runs = starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`));
  return `${numbers.length === 1 ? 'level' : 'levels'} ${runs.join(', ')}`;
}
