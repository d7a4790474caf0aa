import type { StoryScript } from '../model/story-script.ts';
import { type Line, parseInstruction } from '../scripts/script.ts';
import type { Game } from './game.ts';
import { mainLanguageOf } from './game-language.ts';

// No file can have this name.
const MAIN = '\none story';
const TELL = ['OPAL CLEAR', 'OPAL LOAD_STORY', 'ROBOT STORY_INTRO', 'STORY', 'OPAL CLEAR ANSWERS', 'WAIT ORDER 45'];
const TELLING = [...TELL, 'ROBOT STORY_CLOSING'].map(parseInstruction);

/** The lines with which a game's scripts load the robot's stock lines, choose the telling and allow for wrong answers. */
export function preparationOf({ scripts, tutorial }: Game): Line[] {
  return [...scripts]
    .flatMap(([name, lines]) => (name === tutorial ? [] : lines))
    .filter(
      (line) =>
        line.op === 'add' || line.op === 'telling' || (line.op === 'set' && line.name === 'MAX_INCORRECT_RESPONSES'),
    );
}

/** A demo that tells one story at its own level, for a preview or a dry run. `from` is the line of it to begin at. */
export function singleStoryGame(game: Game, story: StoryScript, preparation: Line[] = [], from = 0): Game {
  const telling = TELLING.filter((line) => from === 0 || line.op !== 'sayFrom' || line.list !== 'STORY_INTROS');
  const instructions = [{ op: 'set', name: 'DEMO_LEVEL', value: story.level } as const, ...telling];
  const main = [...preparation, ...instructions.map((instruction) => ({ ...instruction, place: story.source }))];
  return {
    ...game,
    language: mainLanguageOf([story]),
    main: MAIN,
    tutorial: undefined,
    scripts: new Map(game.scripts).set(MAIN, main),
    stories: [from === 0 ? story : { ...story, lines: story.lines.slice(from) }],
  };
}
