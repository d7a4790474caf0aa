import type { Look } from '../../../core/stage/look.ts';
import type { Line } from '../scripts/script.ts';
import type { StoryPlay } from './story-play.ts';

/** Keeps a story's scenes from giving its answers away. It follows from the place in the script, so nothing is stored. */

const NOTHING_HIDDEN = { untold: [], hidesNumbers: false };

/** The slot that a line lights, from 1. */
function slotLitBy(line: Line): number[] {
  const scene = line.op === 'opal' && line.command === 'HIGHLIGHT_OBJECT' && /^scene(\d+)$/.exec(line.properties);
  return scene ? [Number(scene[1]) + 1] : [];
}

/** How many lines of the loaded story have run. Undefined once it is over. */
function linesRun({ state, options }: StoryPlay): number | undefined {
  const telling = state.stack.find(({ script }) => script === null);
  if (telling) return telling.index;
  const next = state.stack
    .toReversed()
    .flatMap(({ script, index }) => options.game.scripts.get(script ?? '')?.slice(index) ?? [])
    .find(({ op }) => op === 'story' || op === 'loadStory' || op === 'pickStory');
  return next?.op === 'story' ? 0 : undefined;
}

/** A lab's own stories stay as they were on the plain stage, so that an upgrade changes no running study. */
export function storyLookOf(play: StoryPlay): Pick<Look, 'untold' | 'hidesNumbers'> {
  const mayHide = play.state.story?.isLoaded && (play.isPictureBook || play.options.game.usesBundledStories);
  const run = mayHide ? linesRun(play) : undefined;
  if (run === undefined) return NOTHING_HIDDEN;
  const lines = play.story?.lines ?? [];
  const opening = lines.find((line) => line.op === 'say' || slotLitBy(line).length > 0);
  // A script that speaks before it lights a scene does not use the glow to say what is being told.
  const toCome = opening?.op === 'say' ? [] : lines.slice(run).flatMap(slotLitBy);
  const told = lines.slice(0, run).flatMap(slotLitBy);
  return { untold: [...new Set(toCome)].filter((slot) => !told.includes(slot)), hidesNumbers: true };
}
