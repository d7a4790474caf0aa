import { spokenLanguageOf } from '../../../platform/content/languages/story-language.ts';
import type { ComingLines } from '../../../platform/nodes/speech-language.ts';
import { fillPlaceholders } from '../../../platform/study/names.ts';
import type { Line, ListName } from '../scripts/script.ts';
import type { Play } from './play.ts';

/** Tells the toucan what it may be given next, so that a voice can be made ahead of its turn. */

const STEPS_AHEAD = 4;
const LINES_SEARCHED = 100;
const REPLIES: Partial<Record<string, ListName[]>> = {
  START: ['START_RESPONSES', 'NO_RESPONSES'],
  CORRECT_INCORRECT: ['CORRECT_RESPONSES', 'INCORRECT_RESPONSES', 'ANSWER_FEEDBACK'],
  ORDER: ['ORDER_PROMPTS', 'CORRECT_RESPONSES'],
};

/** The lines in the order that they will most likely run, from the one that is about to. */
function linesAhead({ state, story, options }: Play): Line[] {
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
function textsOf({ state, options }: Play, line: Line): readonly string[] {
  const listed = (list: ListName): readonly string[] => options.game.lists.get(state.lists[list] ?? '') ?? [];
  if (line.op === 'say') return [line.text];
  if (line.op === 'sayFrom') return listed(line.list);
  return line.op === 'wait' ? (REPLIES[line.event] ?? []).flatMap(listed) : [];
}

const makesVoiceAhead = ({ options }: Play): boolean => !!options.toVoice && options.context.settings.speed === 1;

export function announceLines(play: Play, texts: readonly string[]): void {
  if (!makesVoiceAhead(play)) return;
  const { context, toVoice } = play.options;
  const { wording } = play;
  const lines = texts
    .flatMap((text) => wording.linesFor(text))
    .map((text) => fillPlaceholders(play.forChild(text), context.settings.child?.values ?? {}));
  toVoice?.({ data: JSON.stringify({ language: spokenLanguageOf(play.language), lines } satisfies ComingLines) });
}

/** Call it before each line runs, while that is still its frame's next. */
export function announceComingLines(play: Play, next: Line): void {
  if (!makesVoiceAhead(play) || textsOf(play, next).length === 0) return;
  const steps = linesAhead(play).map((line) => textsOf(play, line));
  announceLines(
    play,
    steps
      .filter((texts) => texts.length > 0)
      .slice(0, STEPS_AHEAD)
      .flat(),
  );
}
