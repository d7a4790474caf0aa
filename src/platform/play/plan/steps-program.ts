import * as v from 'valibot';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { anyObject, fits } from '../../../core/util/shapes.ts';
import type { PlannedStep } from '../../study/plan/session-steps.ts';
import type { Program } from '../controller.ts';
import type { Play } from '../play.ts';
import type { Closing, PlayState } from '../play-state.ts';
import { openPart, type Part, partsOf, type StepSetting } from './open-step.ts';

/** Plays a session's steps one after another, between a hello and a goodbye. */

/** How far the session has got, and what its earlier parts have handed on. */
interface Place {
  part: number;
  /** The child's last choice, from 0. */
  chosen?: number;
  handedOn: Pick<PlayState, 'seed' | 'shuffles' | 'called' | 'toldEarlier'>;
  performance: Record<string, number>;
  /** Why an earlier part failed. */
  failure?: string;
}

interface StepsState extends PlayState {
  place: Place;
  isGreeted?: true;
  /** Only the goodbye is left. */
  isPlayedOut?: true;
}

const CHECKPOINT_VERSION = 1;

const CHECKPOINT = v.object({
  stepsVersion: v.literal(CHECKPOINT_VERSION),
  /** Set by the page when the sitting goes on. Any other sitting begins at the first step. */
  isCurrent: v.literal(true),
  place: anyObject<Place>(),
  ofPart: anyObject(),
});

const isScript = (part: Part | undefined): boolean => part !== undefined && 'script' in part.step;

class Steps implements Program<StepsState> {
  readonly resumed: Program<StepsState>['resumed'];
  readonly promptDelayMs: number | undefined;
  readonly #parts: readonly Part[];
  /** By the index of the part. Those that were over before a reload are not opened again. */
  readonly #programs: ReadonlyMap<number, Program>;
  readonly #first: Place;

  constructor(parts: readonly Part[], programs: ReadonlyMap<number, Program>, first: Place) {
    this.#parts = parts;
    this.#programs = programs;
    this.#first = first;
    const { resumed, promptDelayMs } = this.#programAt(first);
    this.resumed = resumed && { ...resumed, state: { ...resumed.state, place: first } };
    this.promptDelayMs = promptDelayMs;
  }

  begin(askedLevel: number): StepsState {
    return this.#stateAt(this.#first, askedLevel);
  }

  tutorial(): StepsState | string {
    for (const [part, program] of this.#programs) {
      const state = program.tutorial();
      if (typeof state !== 'string') return { ...state, place: { ...this.#first, part } };
    }
    return 'no step of this session has a tutorial';
  }

  createPlay(state: StepsState, options: Parameters<Program<StepsState>['createPlay']>[1]): Play<StepsState> {
    const program = this.#programAt(state.place) as Program<StepsState>;
    return program.createPlay(state, options);
  }

  lookOf(play: Play<StepsState>): ReturnType<NonNullable<Program['lookOf']>> {
    return this.#programAt(play.state.place).lookOf?.(play) ?? {};
  }

  /** A lab's script has its own hello and goodbye. */
  async run(play: Play<StepsState>): Promise<void> {
    const { state, options } = play;
    const isFramed = !options.isTutorial && !isScript(this.#parts[state.place.part]);
    if (!options.isTutorial) play.save();
    if (isFramed && state.place.part === 0 && !state.isGreeted) {
      await play.say('{home hello}');
      play.keep({ isGreeted: true });
    }
    if (!state.isPlayedOut) await this.#programAt(state.place).run(play);
    if (!isFramed || state.closing || this.#placeAfter(state)) return;
    play.keep({ isPlayedOut: true });
    play.save();
    play.show(opalCommand('CLEAR'), opalCommand('LOAD_OBJECT', { name: 'playground', tag: 'Background' }));
    await play.say('{goodbye}');
  }

  after(state: StepsState): StepsState | undefined {
    const place = this.#placeAfter(state);
    return place && this.#stateAt(place, 0);
  }

  store(state: StepsState, isPaused: boolean): unknown {
    const { place } = state;
    return { stepsVersion: CHECKPOINT_VERSION, place, ofPart: this.#programAt(place).store(state, isPaused) };
  }

  performanceOf(state: StepsState): Record<string, number> {
    return { ...state.place.performance, ...this.#programAt(state.place).performanceOf(state) };
  }

  endingOf(state: StepsState): Closing {
    const own = this.#programAt(state.place).endingOf(state);
    if (own.ending !== 'finished') return own;
    if (state.isEnding && this.#nextPart(state) >= 0) return { ending: 'stopped', detail: 'END was sent' };
    return state.place.failure === undefined ? own : { ending: 'failed', detail: state.place.failure };
  }

  #programAt({ part }: Place): Program {
    return this.#programs.get(part) as Program;
  }

  #stateAt(place: Place, askedLevel: number): StepsState {
    return { ...this.#programAt(place).begin(askedLevel), ...place.handedOn, place };
  }

  #chosen({ place, called }: StepsState): number | undefined {
    return this.#parts[place.part]?.isChoice ? Math.max(0, (called?.ended?.metrics.chosen ?? 0) - 1) : place.chosen;
  }

  #nextPart(state: StepsState): number {
    const chosen = this.#chosen(state);
    return this.#parts.findIndex(({ option }, index) => index > state.place.part && (option ?? chosen) === chosen);
  }

  /** An activity that fails ends alone. A questionnaire ends the session, as it may have been asking for assent. */
  #placeAfter(state: StepsState): Place | undefined {
    const { place, seed, shuffles, called, toldEarlier = [], isEnding, closing } = state;
    const program = this.#programAt(place);
    const { ending, detail } = program.endingOf(state);
    const hasFailedAlone = ending === 'failed' && this.#parts[place.part]?.activity.name !== 'questionnaire';
    const part = this.#nextPart(state);
    if (part < 0 || isEnding || closing || (ending !== 'finished' && !hasFailedAlone)) return undefined;
    return {
      part,
      chosen: this.#chosen(state),
      handedOn: { seed, shuffles, called, toldEarlier: [...toldEarlier, ...(program.toldIn?.(state) ?? [])] },
      performance: this.performanceOf(state),
      failure: hasFailedAlone ? detail : place.failure,
    };
  }
}

/** Opens every step that is still to be played, so that a fault in any of them is known before play. */
export async function openSteps(
  steps: readonly PlannedStep[],
  setting: Omit<StepSetting, 'resumed'>,
): Promise<Program> {
  const [parts, stored] = await Promise.all([
    partsOf(steps, setting.find),
    setting.context.memory.loadCheckpoint().catch(() => undefined),
  ]);
  if (parts.length === 0) throw new Error('The plan has no step for this child in this session.');
  const kept = fits(CHECKPOINT, stored) && stored.place.part < parts.length ? stored : undefined;
  const first = kept?.place ?? { part: 0, handedOn: {}, performance: {} };
  const resumed = kept && { part: first.part, checkpoint: { ...kept.ofPart, isCurrent: true } };
  const opening = [...parts.keys()]
    .slice(first.part)
    .map(async (index) => [index, await openPart(parts, index, { ...setting, resumed })] as const);
  return new Steps(parts, new Map(await Promise.all(opening)), first) as Program;
}
