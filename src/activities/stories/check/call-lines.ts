import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import type { Checking } from '../../../platform/check/checking.ts';
import type { Call } from '../../../platform/play/call-activity.ts';
import { simulatedContext } from '../../../platform/play/simulation.ts';
import { callLinesOf, prepareLine } from '../game/calls.ts';
import type { Game } from '../game/game.ts';
import type { Line } from '../scripts/script.ts';

/** Prepares each call, as a session does. The game that it gives has only those that a dry run's child can answer. */
export async function checkCallLines(
  game: Game,
  { content, problems, activities }: Pick<Checking, 'content' | 'problems' | 'activities'>,
): Promise<Game> {
  const setting = { context: simulatedContext(content, 'check'), content, find: activities.find, problems };
  const calls = new Map<Line, Call>();
  for (const line of callLinesOf(game)) {
    if (line.op === 'playActivity' && !activities.names.includes(line.name)) {
      const cause = `${quote(line.name)} is not a bundled activity, so it needs opal serve --activity.`;
      problems.warn(line.place, cause + suggestion(line.name, activities.names));
      continue;
    }
    const call = await prepareLine(line, game, setting);
    if (!call) continue;
    const { name, title = name, levels = 1 } = call.activity;
    if (line.op !== 'playActivity') calls.set(line, call);
    else if (line.level && line.level > levels)
      problems.warn(line.place, `${title} has no level ${line.level}. It plays at level ${levels}.`);
  }
  return { ...game, calls };
}
