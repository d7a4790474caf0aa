import { isDemo } from '../../../core/journal/records.ts';
import { counted } from '../../../core/util/counted.ts';
import { Problems } from '../../../formats/problems.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import { isPreview } from '../../../platform/nodes/preview-options.ts';
import type { FindActivity } from '../../../platform/play/activity.ts';
import { refuseErrors } from '../../../platform/play/prepare-call.ts';
import { progressBefore } from '../../../platform/study/progress.ts';
import { everyNameOf } from '../../../platform/study/tag-names.ts';
import { withFewerOptions } from '../game/fewer-options.ts';
import { type Game, loadGame } from '../game/game.ts';
import { languageGaps } from '../game/language-gaps.ts';
import { scriptOf, withLimitsOf } from '../game/step-game.ts';
import { gameFor } from '../game/tagged-game.ts';
import { withCalls } from './calls.ts';
import { resumePlay } from './checkpoint.ts';
import { readPreview } from './preview.ts';
import { type StoryProgram, storyProgram } from './program.ts';

async function readGame({ content, settings, step }: NodeContext): Promise<Game> {
  const problems = new Problems();
  const listener = { ...settings.child, participant: settings.participant };
  // A plan's step has no child while it is previewed, but it is no demo.
  const session = isDemo(settings) && !step ? 'demo' : settings.session;
  const game = await loadGame(await content(), session, problems, listener, step && scriptOf(step));
  refuseErrors(problems);
  return step ? withLimitsOf(step, game) : game;
}

/** Reads the session's game, the child's past and any place that a reload left. Throws if it cannot be played. */
export async function openSession(context: NodeContext, find: FindActivity): Promise<StoryProgram> {
  const { memory, session, settings } = context;
  // A demo can do without its checkpoint, but a session at the wrong level would spoil a study.
  const [wholeGame, history, stored, toldBefore = []] = await Promise.all([
    isPreview(settings) ? readPreview(context) : readGame(context),
    isDemo(settings) ? undefined : memory.history(),
    memory.loadCheckpoint().catch(() => undefined),
    isDemo(settings) ? undefined : session?.toldBefore(),
  ]);
  const { child } = settings;
  const ownGame = withFewerOptions(
    gameFor(wholeGame, child ? everyNameOf(child, [child.condition, child.phase]) : []),
    child?.supports?.max_options,
  );
  const game = isPreview(settings) ? ownGame : await withCalls(ownGame, context, find);
  const levelPlan = { ...child, levelRule: context.step?.levelRule };
  const progress = history && progressBefore(settings.session, history, game.threshold, levelPlan);
  const unknown = progress?.chosen?.stories.filter((name) => !game.stories.some((story) => story.name === name)) ?? [];
  if (unknown.length > 0)
    session?.warn(
      `The chosen stories ${unknown.join(', ')} are not in this tablet’s content.`,
      'The game chooses others.',
    );
  for (const { text, tip } of isPreview(settings) ? [] : languageGaps(game, child ?? {})) session?.warn(text, tip);
  context.report(progress ? `Level ${progress.level}` : 'Demo');
  const { play: resumed, lost } = await resumePlay(game, stored, progress?.level ?? child?.sessionLevel);
  const told = [...new Set([...(lost?.state.told ?? []), ...toldBefore])];
  if (!progress || resumed || (!lost && told.length === 0))
    return { ...storyProgram(context, { game, progress }), resumed };
  const cause = lost?.cause ?? 'this tablet does not have its place';
  session?.warn(
    `Session ${settings.session} could not be resumed, as ${cause}.`,
    `It starts again, and the ${counted(told.length, 'story', 'stories')} already told count toward its limit.`,
  );
  return storyProgram(context, { game, progress, usedUp: { told, elapsedMs: lost?.state.elapsedMs ?? 0 } });
}
