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
import { type Closing, freshState, type PlayState } from './play-state.ts';
import { atLevel, prepareCall, refuseErrors } from './prepare-call.ts';

/** A session that is one activity, and then a goodbye. */

interface AloneState extends PlayState {
  /** The level that START asked for. */
  askedLevel?: number;
}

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

async function playAlone(play: Play<AloneState>, call: Call): Promise<void> {
  const { state, options } = play;
  if (!state.called?.ended) await callActivity(play, atLevel(call, state.askedLevel, options.context));
  if (options.isTutorial || state.closing) return;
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
  const setting = { content, languages, wording: languages.wording(language), problems };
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
