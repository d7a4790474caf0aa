import { isDemo } from '../../../core/journal/records.ts';
import { Problems } from '../../../formats/problems.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import type { FindActivity } from '../../../platform/play/activity.ts';
import { type Call, callActivity } from '../../../platform/play/call-activity.ts';
import { atLevel, refuseErrors } from '../../../platform/play/prepare-call.ts';
import { callLinesOf, prepareLine, rowsAskedBy } from '../game/calls.ts';
import type { Game } from '../game/game.ts';
import type { CallLine, Line } from '../scripts/script.ts';
import type { StoryPlay } from './story-play.ts';

/** The game with the activities that it calls. Throws, naming the line, if one cannot be played. */
export async function withCalls(game: Game, context: NodeContext, find: FindActivity): Promise<Game> {
  const lines = callLinesOf(game);
  if (lines.length === 0) return game;
  const problems = new Problems();
  const levels = isDemo(context.settings) ? undefined : await context.session?.activityLevels?.();
  const setting = { context, content: await context.content(), find, problems, levels };
  const calls = new Map<Line, Call>();
  for (const line of lines) {
    const call = await prepareLine(line, game, setting);
    if (call) calls.set(line, line.op === 'playActivity' ? atLevel(call, line.level, context) : call);
  }
  refuseErrors(problems);
  return { ...game, calls };
}

/** PROBE and ASK are recorded at the story game's level. A dry run passes over a line that it has not prepared. */
export async function runCall(play: StoryPlay, line: CallLine): Promise<void> {
  const call = play.options.game.calls.get(line);
  if (!call) return;
  const levelled = line.op === 'playActivity' ? call : { ...call, level: play.level, isOwnLevel: false };
  const { outcome, detail } = await callActivity(play, levelled);
  // A session must not go on without an assent that it set out to ask for.
  if (outcome === 'failed' && rowsAskedBy(call).some(({ kind }) => kind === 'assent')) throw new Error(detail);
}
