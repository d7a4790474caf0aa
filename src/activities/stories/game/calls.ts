import { messageOf, quote } from '../../../core/util/errors.ts';
import type { Content } from '../../../formats/files/content.ts';
import { isError, Problems } from '../../../formats/problems.ts';
import { wordingOf } from '../../../platform/content/languages/story-language.ts';
import type { ItemRow } from '../../../platform/content/measures.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import type { FindActivity } from '../../../platform/play/activity.ts';
import type { Call } from '../../../platform/play/call-activity.ts';
import { prepareCall } from '../../../platform/play/prepare-call.ts';
import { type CallLine, isCall } from '../scripts/script.ts';
import type { Game } from './game.ts';

/** PLAY, PROBE and ASK lines call another activity, by its name. */

interface CallSetting {
  context: NodeContext;
  content: Content;
  find: FindActivity;
  problems: Problems;
  /** The child's own level in each activity. */
  levels?: ReadonlyMap<string, number>;
}

export const callLinesOf = ({ scripts }: Game): CallLine[] => [...scripts.values()].flat().filter(isCall);

function requestOf(line: CallLine): { name: string; options: [key: string, value: string][] } {
  if (line.op === 'playActivity') return line;
  if (line.op === 'askSheet') return { name: 'questionnaire', options: [['file', line.file]] };
  return { name: 'probe', options: Object.entries({ trials: String(line.trials), folder: line.folder }) };
}

/** Loads a line's activity and reads its material. Undefined if that adds an error to `problems`. */
export async function prepareLine(line: CallLine, game: Game, setting: CallSetting): Promise<Call | undefined> {
  const { context, content, find, problems, levels } = setting;
  const { name, options } = requestOf(line);
  const found = new Problems();
  let call: Call | undefined;
  try {
    const activity = await find(name);
    if (!activity.play) throw new Error(`${quote(name)} runs a whole session, so a script cannot call it.`);
    call = await prepareCall(activity, context, {
      content,
      languages: game.languages,
      wording: wordingOf(game.language, game.languages),
      problems: found,
      ownLevel: levels?.get(name),
      options: Object.fromEntries(options.map(([key, value]) => [`${name}.${key}`, value])),
    });
  } catch (error) {
    found.error(line.place, messageOf(error));
  }
  // An activity gives its own name as the place of a fault that is in none of its files.
  for (const { severity, message, ...place } of found.all)
    problems[severity === 'error' ? 'error' : 'warn'](place.file === name ? line.place : place, message);
  return found.all.some(isError) ? undefined : call;
}

/** The rows that a call asks, if it is to the questionnaire. A lab's own of that name may have other material. */
export function rowsAskedBy(call: Call | undefined): ItemRow[] {
  return call?.activity.name === 'questionnaire' && Array.isArray(call.material) ? call.material : [];
}
