import { objectNameOf } from '../../../core/messages/names.ts';
import { flagsSetBy, withLines } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';
import type { Game } from './game.ts';

/** The first that are listed stay, with at least one right and one wrong. Where none is wrong, all stay. */
function fewerFlags({ correct, incorrect }: { correct: string[]; incorrect: string[] }, most: number) {
  const right = incorrect.length > 0 ? correct.slice(0, most - 1) : correct;
  return { correct: right, incorrect: incorrect.slice(0, most - right.length) };
}

function withFewer(script: Line[], most: number): Line[] {
  const lines = [...script];
  let loadedAt = -1;
  for (const [index, line] of script.entries()) {
    if (line.op === 'loadAnswers') loadedAt = index;
    const flags = flagsSetBy(line);
    if (!flags || line.op !== 'opal') continue;
    const kept = fewerFlags(flags, most);
    const [before, after] = [flags, kept].map(({ correct, incorrect }) =>
      [...correct, ...incorrect].map((name) => name.toLowerCase()),
    );
    const isDropped = (picture: string): boolean => {
      const name = objectNameOf(picture).toLowerCase();
      return before?.includes(name) === true && !after?.includes(name);
    };
    const load = lines[loadedAt];
    if (load?.op === 'loadAnswers')
      lines[loadedAt] = { ...load, answers: load.answers.filter((picture) => !isDropped(picture)) };
    if (before?.length !== after?.length) lines[index] = { ...line, properties: JSON.stringify(kept) };
    loadedAt = -1;
  }
  return lines;
}

/** The game with no more than `most` options in a question. */
export function withFewerOptions(game: Game, most: number | undefined): Game {
  if (most === undefined) return game;
  return {
    ...game,
    scripts: new Map([...game.scripts].map(([name, lines]) => [name, withFewer(lines, most)])),
    stories: game.stories.map((story) => withLines(story, (lines) => withFewer(lines, most))),
  };
}
