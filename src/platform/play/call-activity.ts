import type { ActivityEnding } from '../../core/journal/records.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { NO_QUESTION } from '../../core/stage/look.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { Options, OptionValues } from '../nodes/options.ts';
import { levelAfterScore } from '../study/levels.ts';
import { levelChange } from '../study/plan/level-rule.ts';
import type { Activity } from './activity.ts';
import { Ended, GameContext } from './game-context.ts';
import { OpenPlay } from './open-play.ts';
import { Abandoned } from './pace.ts';
import type { Play } from './play.ts';
import { type ActivityPlace, isInActivity } from './play-state.ts';

/** Plays one activity on a playing, whether that is its own or a script's. */

export interface Call {
  activity: Activity;
  level: number;
  /** Whether that is the child's own level, which then follows their score. */
  isOwnLevel: boolean;
  options: OptionValues<Options>;
  material: unknown;
}

const FEWEST_ANSWERS_IF_STOPPED = 4;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A metric that cannot be worked out, such as a share of no questions, is left out. */
function metricsOf({ metrics }: Activity, { results, kept }: ActivityPlace): Record<string, number> {
  return Object.fromEntries(
    Object.entries(metrics?.(results, kept) ?? {}).filter(([, value]) => Number.isFinite(value)),
  );
}

/** NaN when there is nothing to go by. An answer that followed the hand says nothing of the level, and is left out. */
function scoreOf(activity: Activity, place: ActivityPlace, { outcome }: Pick<ActivityEnding, 'outcome'>): number {
  const results = place.results.filter(({ tries }) => !tries[0]?.isPrompted);
  const marked = results.filter((result) => result.outcome === 'right' || result.outcome === 'wrong');
  const isAllPrompted = results.length === 0 && place.results.length > 0;
  if (outcome === 'failed' || isAllPrompted || (outcome === 'stopped' && marked.length < FEWEST_ANSWERS_IF_STOPPED))
    return Number.NaN;
  if (!activity.metrics) return mean(marked.map(({ isRightFirstTime }) => Number(isRightFirstTime)));
  const metrics = metricsOf(activity, { ...place, results });
  return activity.score ? activity.score(metrics) : mean(Object.values(metrics));
}

async function run(play: Play, { activity, options, material }: Call): Promise<Omit<ActivityEnding, 'metrics'>> {
  const openPlay = new OpenPlay(play);
  const game = new GameContext(play, { options, material, openPlay, columns: Object.keys(activity.columns ?? {}) });
  try {
    await (play.options.isTutorial && activity.tutorial ? activity.tutorial(game) : activity.play?.(game));
    await game.done;
    return { outcome: 'finished' };
  } catch (error) {
    await game.done.catch(() => undefined);
    // Throws if this playing has been abandoned, though the activity may have caught that.
    await play.pace.sleep();
    if (error instanceof Abandoned) throw error;
    if (error instanceof Ended) return { outcome: play.state.isEnding ? 'stopped' : 'finished' };
    return { outcome: 'failed', detail: messageOf(error) };
  } finally {
    openPlay.stop();
  }
}

function levelAfter({ options }: Play, { name, levels = 1 }: Activity, level: number, score: number): number {
  const { step } = options.context;
  if (!step) return levelAfterScore(level, score, levels);
  return Math.max(1, Math.min(levels, level + levelChange(step.levelRule, [...step.scoresAt(name, level), score])));
}

/** A fault in the activity's own `metrics` or `score` costs it those, and none of its answers. */
function sumUp(play: Play, call: Call, place: ActivityPlace, how: Omit<ActivityEnding, 'metrics'>) {
  const { activity, isOwnLevel } = call;
  const { levels = 1 } = activity;
  try {
    const metrics = metricsOf(activity, place);
    const score = isOwnLevel && levels > 1 && play.teaching.levels ? scoreOf(activity, place, how) : Number.NaN;
    const nextLevel = !Number.isNaN(score) && levelAfter(play, activity, place.level, score);
    return { ended: { ...how, metrics }, ...(nextLevel && { nextLevel, score }) };
  } catch (error) {
    const detail = how.detail ?? `its metrics could not be worked out: ${messageOf(error)}`;
    return { ended: { outcome: 'failed' as const, detail, metrics: {} } };
  }
}

function tidyUp(play: Play): void {
  play.responses.stop();
  play.options.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
  play.arrangement = undefined;
  play.undoDrop = undefined;
  Object.assign(play.state, { misses: 0, tried: undefined, prompt: undefined });
  play.show(opalCommand('CLEAR'));
  play.showHand(null);
  play.changeLook(NO_QUESTION);
}

/** Goes on from where a reload left it, if it did. An activity that throws ends alone, and the adult is told. */
export async function callActivity(play: Play, call: Call): Promise<ActivityEnding> {
  const { state } = play;
  const { context, isTutorial } = play.options;
  const { name, title = name, game, columns } = call.activity;
  const { crashCause } = context.settings;
  const isResumed = isInActivity(state) && state.called?.name === name;
  if (!isResumed || !state.called) {
    if (state.isEnding) return { outcome: 'stopped', metrics: {} };
    const number = (state.called?.number ?? 0) + 1;
    const start = { seed: play.nextSeed(), beganMs: play.pace.now(), results: [], saved: {}, tries: [] };
    state.called = { name, number, level: call.level, ...start };
    play.mark();
    play.save();
  }
  const { number, level } = state.called;
  const named = { kind: 'activity', activity: name, number, level } as const;
  if (!isTutorial)
    void context.memory.record({
      ...named,
      event: 'began',
      ...(game !== undefined && { game }),
      ...(columns && { columns }),
    });
  play.show(opalCommand('CLEAR'));
  const how = isResumed && crashCause ? ({ outcome: 'failed', detail: crashCause } as const) : await run(play, call);
  const { ended, ...levelled } = sumUp(play, call, state.called, how);
  if (ended.outcome === 'failed') {
    const text = `${title} stopped early: ${ended.detail?.replace(/(?<![.?!])$/, '.')}`;
    if (context.session) context.session.warn(text, 'The answers so far are kept.');
    else context.log(text);
  }
  tidyUp(play);
  state.called = { ...state.called, results: [], saved: {}, kept: undefined, tries: [], ended };
  play.mark();
  if (!isTutorial) await play.record({ ...named, event: 'ended', ...ended, ...levelled });
  return ended;
}
