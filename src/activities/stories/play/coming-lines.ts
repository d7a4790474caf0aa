import type { Line, ListName } from '../scripts/script.ts';
import type { StoryPlay } from './story-play.ts';

/** Tells the toucan what it may be given next, so that a voice can be made ahead of its turn. */

const STEPS_AHEAD = 4;
const LINES_SEARCHED = 100;
const REPLIES: Partial<Record<string, ListName[]>> = {
  START: ['START_RESPONSES', 'NO_RESPONSES'],
  CORRECT_INCORRECT: ['CORRECT_RESPONSES', 'INCORRECT_RESPONSES', 'ANSWER_FEEDBACK'],
  ORDER: ['ORDER_PROMPTS', 'CORRECT_RESPONSES'],
};

/** The lines in the order that they will most likely run, from the one that is about to. */
function linesAhead({ state, story, options }: StoryPlay): Line[] {
  const linesOf = (script: string | null, from = 0): Line[] =>
    (script === null ? story?.lines : options.game.scripts.get(script))?.slice(from, from + LINES_SEARCHED) ?? [];
  const opened = (line: Line): Line[] => {
    if (line.op === 'repeat') return linesOf(line.file);
    return line.op === 'story' && state.story?.isLoaded ? linesOf(null) : [line];
  };
  return state.stack
    .toReversed()
    .flatMap(({ script, index, repeatsLeft }) => [...linesOf(script, index), ...(repeatsLeft ? linesOf(script) : [])])
    .slice(0, LINES_SEARCHED)
    .flatMap(opened);
}

/** Every text that a line may say, as one of a list is picked only when its turn comes. */
function textsOf({ state, options }: StoryPlay, line: Line): readonly string[] {
  const listed = (list: ListName): readonly string[] => options.game.lists.get(state.lists[list] ?? '') ?? [];
  if (line.op === 'say') return [line.text];
  if (line.op === 'sayFrom') return listed(line.list);
  return line.op === 'wait' ? (REPLIES[line.event] ?? []).flatMap(listed) : [];
}

/** Call it before each line runs, while that is still its frame's next. */
export function announceComingLines(play: StoryPlay, next: Line): void {
  if (!play.makesVoiceAhead || textsOf(play, next).length === 0) return;
  const steps = linesAhead(play).map((line) => textsOf(play, line));
  play.announceLines(
    steps
      .filter((texts) => texts.length > 0)
      .slice(0, STEPS_AHEAD)
      .flat(),
  );
}
