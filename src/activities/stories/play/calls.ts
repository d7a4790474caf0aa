import { isDemo } from '../../../core/journal/records.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { Problems } from '../../../formats/problems.ts';
import { wordingOf } from '../../../platform/content/languages/story-language.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import type { FindActivity, Preparing } from '../../../platform/play/activity.ts';
import { type Call, callActivity } from '../../../platform/play/call-activity.ts';
import { atLevel, prepareCall, refuseErrors } from '../../../platform/play/prepare-call.ts';
import type { ProbeFace } from '../../probe/face.ts';
import probe, { whyUnaskable } from '../../probe/index.ts';
import { unseenFaces } from '../../probe/trials.ts';
import questionnaire from '../../questionnaire/index.ts';
import type { Game } from '../game/game.ts';
import type { Line } from '../scripts/script.ts';
import type { StoryPlay } from './story-play.ts';

/** The script lines that call another activity: PLAY, and PROBE and ASK, whose files the game has read already. */

function facesIn({ measures }: Game, folder: string): ProbeFace[] {
  return folder === '' ? unseenFaces() : (measures.photos.get(folder) ?? []);
}

/** Only now is the child's language known, and a session must not fail halfway for want of its words. */
export function findUnaskableProbes(game: Game, problems: Problems): void {
  const wording = wordingOf(game.language, game.languages);
  for (const line of [...game.scripts.values()].flat()) {
    const cause = line.op === 'probeFaces' ? whyUnaskable(facesIn(game, line.folder), wording) : undefined;
    if (cause) problems.error(line.place, cause);
  }
}

/** Throws if the line names no activity that a script can call, or gives it a bad option. */
export async function preparePlayLine(
  { name, options }: Line & { op: 'playActivity' },
  context: NodeContext,
  find: FindActivity,
  setting: Omit<Preparing, 'options'> & { ownLevel: number | undefined },
): Promise<Call> {
  const activity = await find(name);
  if (!activity.play) throw new Error(`${quote(name)} runs a whole session, so a script cannot call it.`);
  const typed = Object.fromEntries(options.map(([key, value]) => [`${name}.${key}`, value]));
  return prepareCall(activity, context, { ...setting, options: typed });
}

/** Loads and prepares the activity of each PLAY line. Throws, naming the line, if one cannot be played. */
export async function prepareCalls(game: Game, context: NodeContext, find: FindActivity): Promise<Map<Line, Call>> {
  const lines = [...game.scripts.values()].flat().filter((line) => line.op === 'playActivity');
  const calls = new Map<Line, Call>();
  if (lines.length === 0) return calls;
  const problems = new Problems();
  const { languages } = game;
  const setting = {
    content: await context.content(),
    languages,
    wording: wordingOf(game.language, languages),
    problems,
  };
  const levels = isDemo(context.settings) ? undefined : await context.session?.activityLevels?.();
  for (const line of lines) {
    try {
      const call = await preparePlayLine(line, context, find, { ...setting, ownLevel: levels?.get(line.name) });
      calls.set(line, atLevel(call, line.level, context));
    } catch (error) {
      problems.error(line.place, messageOf(error));
    }
  }
  refuseErrors(problems);
  return calls;
}

export async function runProbe(play: StoryPlay, { trials, folder }: Line & { op: 'probeFaces' }): Promise<void> {
  const material = facesIn(play.options.game, folder);
  if (material.length === 0) return;
  await callActivity(play, {
    activity: probe,
    level: play.level,
    isOwnLevel: false,
    options: { trials, folder },
    material,
  });
}

export async function runQuestionnaire(play: StoryPlay, { file }: Line & { op: 'askSheet' }): Promise<void> {
  const material = play.options.game.measures.questionnaires.get(file) ?? [];
  const call = { activity: questionnaire, level: play.level, isOwnLevel: false, options: { file }, material };
  const { outcome, detail } = await callActivity(play, call);
  // A session must not go on without an assent that it set out to ask for.
  if (outcome === 'failed' && material.some(({ kind }) => kind === 'assent')) throw new Error(detail);
}

/** A dry run prepares no calls, and passes over the line. */
export async function runActivity(play: StoryPlay, line: Line): Promise<void> {
  const call = play.options.calls.get(line);
  if (call) await callActivity(play, call);
}
