import * as v from 'valibot';
import { isDemo, RESUME_WITHIN_MS } from '../../core/journal/records.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { ENGLISH } from '../../formats/language-tag.ts';
import { Problems } from '../../formats/problems.ts';
import { readLanguages } from '../content/languages/languages.ts';
import type { NodeContext } from '../nodes/node.ts';
import { promptDelayIn } from '../study/prompt-delay.ts';
import type { Activity } from './activity.ts';
import { type Call, callActivity } from './call-activity.ts';
import type { Program } from './controller.ts';
import { Play } from './play.ts';
import { type Closing, freshState, isInActivity, type PlayState } from './play-state.ts';
import { atLevel, prepareCall, refuseErrors } from './prepare-call.ts';

/** A session that is one activity and then a goodbye, or one step of a plan. */

interface AloneState extends PlayState {
  /** The level that START asked for. */
  askedLevel?: number;
  /** The number of the activity that was called last before this step. */
  calledBefore?: number;
}

/** A step with minutes and no count plays its activity again, up to so many times. */
const MOST_ROUNDS = 20;

const CHECKPOINT_VERSION = 1;

const CHECKPOINT = v.object({
  version: v.literal(CHECKPOINT_VERSION),
  savedAt: v.number(),
  /** Set by the page when the sitting goes on. Unlike `savedAt`, that holds through a jump of the tablet's date. */
  isCurrent: v.optional(v.boolean()),
  isPaused: v.boolean(),
  state: v.custom<AloneState>((state) => v.is(v.object({ misses: v.number() }), state)),
});

function restore(stored: unknown): Program<AloneState>['resumed'] {
  return v.is(CHECKPOINT, stored) && (stored.isCurrent || Date.now() - stored.savedAt < RESUME_WITHIN_MS)
    ? stored
    : undefined;
}

function hasMoreToPlay({ state, options, stepLeftMs }: Play<AloneState>): boolean {
  const { called, calledBefore = 0, isEnding, closing } = state;
  const { count, minutes } = options.context.step ?? {};
  const rounds = (called?.number ?? 0) - calledBefore;
  if (isInActivity(state)) return true;
  if (isEnding || closing) return false;
  if (rounds === 0) return true;
  const most = options.isTutorial ? 1 : (count ?? (minutes ? MOST_ROUNDS : 1));
  return called?.ended?.outcome === 'finished' && rounds < most && stepLeftMs > 0;
}

async function playAlone(play: Play<AloneState>, call: Call): Promise<void> {
  const { state, options } = play;
  if (options.context.step) play.keep({ calledBefore: state.calledBefore ?? state.called?.number ?? 0 });
  while (hasMoreToPlay(play)) await callActivity(play, atLevel(call, state.askedLevel, options.context));
  if (options.isTutorial || state.closing || options.context.step) return;
  play.show(opalCommand('LOAD_OBJECT', { name: 'playground', tag: 'Background' }));
  await play.say('{goodbye}');
}

function endingOf({ closing, called, isEnding }: AloneState): Closing {
  const { outcome, detail = '' } = called?.ended ?? {};
  if (closing) return closing;
  if (outcome === 'failed') return { ending: 'failed', detail };
  return isEnding && outcome !== 'finished'
    ? { ending: 'stopped', detail: 'END was sent' }
    : { ending: 'finished', detail };
}

export async function openAlone(activity: Activity, context: NodeContext): Promise<Program<AloneState>> {
  const { settings, memory, session } = context;
  const problems = new Problems();
  const language = settings.child?.language ?? ENGLISH;
  const [content, history, levels, stored] = await Promise.all([
    context.content(),
    isDemo(settings) ? [] : memory.history(),
    isDemo(settings) ? undefined : session?.activityLevels?.(),
    memory.loadCheckpoint().catch(() => undefined),
  ]);
  const languages = await readLanguages(content, problems);
  const listener = session && {
    language: settings.child?.language,
    studyLanguage: settings.child?.studyLanguage,
    warn: session.warn,
  };
  const setting = { content, languages, wording: languages.wording(language), problems, listener };
  const own = await prepareCall(activity, context, { ...setting, ownLevel: levels?.get(activity.name) });
  refuseErrors(problems);
  const call = atLevel(own, settings.child?.sessionLevel, context);
  context.report(`Level ${call.level}`);
  return {
    resumed: restore(stored),
    promptDelayMs: promptDelayIn(history, settings.session),
    begin: (askedLevel) => ({ ...freshState(), askedLevel }),
    tutorial: () => (activity.tutorial ? freshState() : `${activity.name} has no tutorial`),
    createPlay: (state, options) => new Play(state, { ...options, languages, language: { language } }),
    run: (play) => playAlone(play, call),
    store: (state, isPaused) => ({ version: CHECKPOINT_VERSION, savedAt: Date.now(), isPaused, state }),
    performanceOf: ({ called }) => called?.ended?.metrics ?? {},
    endingOf,
  };
}
