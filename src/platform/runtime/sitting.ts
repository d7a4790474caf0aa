import type { Journal, Recorder } from '../../core/journal/journal.ts';
import { usesSession } from '../../core/journal/played.ts';
import {
  type Ending,
  type Entry,
  type Identity,
  isDemo,
  RESUME_WITHIN_MS,
  type SessionFacts,
} from '../../core/journal/records.ts';
import { COMMAND } from '../../core/messages/constants.ts';
import type { Stage } from '../../core/stage/state.ts';
import { randomId } from '../../core/util/random-id.ts';
import { Signal } from '../../core/util/signal.ts';
import { clockChanges, dateOf, steadyNow } from '../../core/util/steady-time.ts';
import { BUILD } from '../client/build.ts';
import { DEVICE } from '../client/saved.ts';
import type { SavedSitting, SittingMemory } from '../client/sitting-memory.ts';

// A controller may tidy the stage just after its END, and that is no new sitting.
const TIDYING_MS = 60_000;
const SAVE_EVERY_MS = 30_000;
const PLAYING_STATES = ['START', 'IN_PROGRESS', 'TUTORIAL'];
const IDLE_COMMANDS: number[] = [COMMAND.CLEAR, COMMAND.REQUEST_KEYFRAME, COMMAND.EXIT];

export interface SittingParts {
  journal: Journal;
  memory: Pick<SittingMemory, 'save'>;
  facts(): Omit<SessionFacts, 'condition' | 'phase' | 'seed'>;
  digestContent(): Promise<string>;
  /** The stage as the records so far have left it. */
  stage(): Stage;
}

/** Whether an entry shows that a child is being played with. */
function isPlay(entry: Entry): boolean {
  if (entry.kind === 'state') return PLAYING_STATES.includes(entry.state);
  if (entry.kind === 'command') return !IDLE_COMMANDS.includes(entry.command);
  if (entry.kind === 'action') return entry.action === 'press' && entry.message !== '';
  return ['story', 'question', 'answer'].includes(entry.kind);
}

export function newSitting({
  participant,
  session,
  condition,
  phase,
  runNumber,
}: Pick<SavedSitting, 'participant' | 'session' | 'condition' | 'phase' | 'runNumber'>): SavedSitting {
  const fresh = { id: randomId(6), lastActive: Date.now(), isOpened: false, isUnused: true };
  return { ...fresh, participant, session, condition, phase, runNumber };
}

/**
 * Records one visit to a session: opened when play begins, resumed after a reload, and closed once.
 * If a controller plays on after that, or after half a day, it begins another. Its times are by `steadyNow`.
 */
export class Sitting implements Recorder {
  /** It has opened or closed, or another has begun. */
  readonly changed = new Signal();
  readonly #parts: SittingParts;
  readonly #givenSeed: string;
  #saved: SavedSitting;
  #recorder: Recorder;
  #isAnnounced = false;
  #lastActive: number;
  #clockChanges = clockChanges();
  #savedAt = 0;
  /** Undefined for one that an earlier page closed. */
  #closedAt: number | undefined;
  #controller: SessionFacts['controller'] | undefined;

  constructor(parts: SittingParts, saved: SavedSitting, seed: string) {
    this.#parts = parts;
    this.#saved = saved;
    this.#givenSeed = seed;
    this.#lastActive = steadyNow() - Math.max(0, Date.now() - saved.lastActive);
    this.#recorder = this.#beginRun();
  }

  get identity(): Identity {
    return this.#recorder.identity;
  }

  get run(): string {
    return this.#recorder.run;
  }

  /** With no `seed` setting it has one of its own, so that its random choices can be made again. */
  get seed(): string {
    return this.#givenSeed || this.#saved.id;
  }

  get isOpen(): boolean {
    return this.#saved.isOpened && !this.#saved.ending;
  }

  get ending(): Ending | undefined {
    return this.#saved.ending;
  }

  append(entry: Entry, time?: number): void {
    const now = time ?? steadyNow();
    // A page may stand open for days before anyone plays, and those are no part of the sitting.
    if (!this.#saved.isOpened && this.#isStaleAt(now)) this.#beginAnother(now);
    this.checkClock();
    if (isPlay(entry)) this.#notePlay(entry, now);
    this.#write(entry, time);
    if (entry.kind === 'state' && entry.state === 'END' && this.isOpen && this.#facts.controller !== 'game')
      this.close('finished');
  }

  /** Records any jump of the tablet's date, and saves the new date, so that a reload does not take it for time away. */
  checkClock(): void {
    const [before, after] = [this.#clockChanges, clockChanges()];
    this.#clockChanges = after;
    const moves = { jumped: after.jumpedMs - before.jumpedMs, slept: after.sleptMs - before.sleptMs };
    for (const event of ['jumped', 'slept'] as const) {
      if (moves[event] === 0 || this.ending || this.#recorder.runNumber === undefined) continue;
      this.#write({ kind: 'clock', event, byMs: moves[event] });
      if (this.#isRemembered) this.#save({});
    }
  }

  checkpoint(value: unknown, node?: string): void {
    // A worker that is being stopped may still send its place.
    if (!this.ending || value === null) this.#recorder.checkpoint(value, node);
  }

  close(ending: Ending, detail = ''): void {
    if (this.ending) return;
    this.checkClock();
    this.#closedAt = steadyNow();
    const idle = !this.#saved.isOpened && ending === 'stopped' ? ({ isIdle: true } as const) : {};
    this.#announce(this.#closedAt, idle);
    this.#write({ kind: 'session', event: 'closed', ending, detail, ...idle });
    this.#save({ ending });
    void this.#parts.journal.flush();
    this.changed.emit();
  }

  /** The page is going, or is turning to another session. This one can be resumed. */
  leave(): void {
    this.checkClock();
    if (!this.isOpen || !this.#isAnnounced) return;
    this.#write({ kind: 'session', event: 'left' });
    this.#save({});
  }

  get #facts(): SessionFacts {
    const { condition, phase } = this.#saved;
    const facts = this.#parts.facts();
    return { ...facts, controller: this.#controller ?? facts.controller, condition, phase, seed: this.seed };
  }

  /** A demo or an unnamed visit may be anyone's, so it is remembered only once it is played. */
  get #isRemembered(): boolean {
    return this.#saved.isOpened || !isDemo(this.#saved);
  }

  #write(entry: Entry, time?: number): void {
    this.#recorder.append(entry, time);
    const { runNumber, identity } = this.#recorder;
    const isUnused = this.#saved.isUnused && !usesSession({ ...identity, ...entry });
    if (runNumber === this.#saved.runNumber && isUnused === this.#saved.isUnused) return;
    Object.assign(this.#saved, { runNumber, isUnused });
    if (this.#isRemembered) this.#save({});
  }

  #isStaleAt(time: number): boolean {
    return time - this.#lastActive >= RESUME_WITHIN_MS;
  }

  #notePlay(entry: Entry, time: number): void {
    if (this.ending ? this.#isPlayedOn(entry, time) : this.#isStaleAt(time)) this.#beginAnother(time);
    if (this.ending) return;
    this.#lastActive = time;
    this.#announce(time);
    if (time - this.#savedAt > SAVE_EVERY_MS) this.#save({});
  }

  #isPlayedOn(entry: Entry, time: number): boolean {
    if (entry.kind === 'action') return false;
    if (entry.kind !== 'command' || entry.command === COMMAND.SET_CORRECT) return true;
    return this.#closedAt === undefined || time - this.#closedAt > TIDYING_MS;
  }

  #beginAnother(time: number): void {
    // The game in the page never plays twice, so this is someone else.
    if (this.ending) this.#controller = 'other';
    this.#saved = newSitting(this.#saved);
    this.#lastActive = time;
    this.#recorder = this.#beginRun();
    this.#isAnnounced = false;
    this.#write({ kind: 'snapshot', stage: this.#parts.stage() }, time);
  }

  #beginRun(): Recorder {
    const { participant, session, id, runNumber } = this.#saved;
    return this.#parts.journal.begin({ participant, session, sitting: id, device: DEVICE, build: BUILD }, runNumber);
  }

  #announce(time: number, idle: { isIdle?: true } = {}): void {
    if (this.#isAnnounced) return;
    this.#isAnnounced = true;
    const recorder = this.#recorder;
    this.#write({ kind: 'session', event: this.#saved.isOpened ? 'resumed' : 'opened', ...this.#facts, ...idle }, time);
    this.#save({ isOpened: true });
    this.#parts.digestContent().then(
      (digest) => recorder.append({ kind: 'session', event: 'content', digest }),
      () => undefined,
    );
    this.changed.emit();
  }

  #save(changes: Partial<SavedSitting>): void {
    Object.assign(this.#saved, changes, { lastActive: dateOf(this.#lastActive) });
    this.#savedAt = steadyNow();
    this.#parts.memory.save(this.#saved);
  }
}
