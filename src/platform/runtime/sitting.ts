import { type GameReport, gameOf, gameUnderWay, hasOtherGames, withReport } from '../../core/journal/game-turns.ts';
import type { Journal, RunWriter } from '../../core/journal/journal.ts';
import { usesSession } from '../../core/journal/played.ts';
import {
  type Ending,
  type Entry,
  type Identity,
  isDemo,
  type Planned,
  RESUME_WITHIN_MS,
  type SessionFacts,
} from '../../core/journal/records.ts';
import {
  type Closing,
  closingOf,
  firstStep,
  nextStep,
  type SessionEvent,
  type SessionStep,
  signOfPlay,
} from '../../core/journal/session-step.ts';
import type { Stage } from '../../core/stage/state.ts';
import { randomId } from '../../core/util/random-id.ts';
import { Signal } from '../../core/util/signal.ts';
import { clockChanges, dateOf, steadyNow } from '../../core/util/steady-time.ts';
import { BUILD } from '../client/build.ts';
import { DEVICE } from '../client/saved.ts';
import type { SavedSitting, SittingMemory } from '../client/sitting-memory.ts';

const SAVE_EVERY_MS = 30_000;

export interface SittingParts {
  journal: Journal;
  memory: Pick<SittingMemory, 'save'>;
  facts(): Omit<SessionFacts, 'condition' | 'phase' | 'planned' | 'seed'>;
  digestContent(): Promise<string>;
  /** The stage as the records so far have left it. */
  stage(): Stage;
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
 * Holds a session's step, and records its sittings. A sitting is opened when play begins, resumed after a reload, and
 * closed once. If a controller plays on after that, or after 12 hours, another begins. Times are by `steadyNow`.
 */
export class Sitting implements RunWriter {
  /** The step has changed, or a sitting has been opened or resumed. */
  readonly changed = new Signal();
  readonly #parts: SittingParts;
  readonly #givenSeed: string;
  #step: SessionStep;
  #saved: SavedSitting;
  #games: GameReport[];
  #runWriter: RunWriter;
  /** This page has recorded that the sitting is opened or resumed. */
  #isAnnounced = false;
  #lastActive: number;
  #clockChanges = clockChanges();
  #savedAt = 0;
  #controller: SessionFacts['controller'] | undefined;

  constructor(parts: SittingParts, saved: SavedSitting, seed: string) {
    this.#parts = parts;
    this.#saved = saved;
    this.#step = firstStep(saved);
    this.#games = saved.games ?? [];
    this.#givenSeed = seed;
    this.#lastActive = steadyNow() - Math.max(0, Date.now() - saved.lastActive);
    this.#runWriter = this.#beginRun();
  }

  get identity(): Identity {
    return this.#runWriter.identity;
  }

  get run(): string {
    return this.#runWriter.run;
  }

  /** With no `seed` setting it has one of its own, so that its random choices can be made again. */
  get seed(): string {
    return this.#givenSeed || this.#saved.id;
  }

  get step(): SessionStep {
    return this.#step;
  }

  get isOpen(): boolean {
    return this.#saved.isOpened && !this.ending;
  }

  get ending(): Ending | undefined {
    return closingOf(this.#step)?.ending;
  }

  get planned(): Planned | undefined {
    return this.#saved.planned;
  }

  get phase(): string {
    return this.#saved.phase;
  }

  /** Takes a place in the study's plan, unless play has begun. */
  follow(planned: Planned, phase: string): void {
    if (this.#saved.isOpened) return;
    Object.assign(this.#saved, { planned, phase });
    this.changed.emit();
  }

  append(entry: Entry, time?: number): void {
    const now = time ?? steadyNow();
    const sign = signOfPlay(entry);
    // A page may stand open for days before anyone plays, and those are no part of the sitting.
    const isStale = now - this.#lastActive >= RESUME_WITHIN_MS;
    if (isStale && (sign || this.#step.name === 'waiting')) this.advance({ kind: 'lapse', time: now });
    this.checkClock();
    if (sign) this.#notePlay({ kind: 'play', sign, time: now });
    this.#write(entry, time);
    if (entry.kind === 'state') this.#noteReport({ game: gameOf(entry), state: entry.state });
  }

  /** Takes the next step. Every sitting is closed here, and nowhere else. */
  advance(event: SessionEvent): void {
    const [before, after] = [this.#step, nextStep(this.#step, event)];
    if (after === before) return;
    const [wasClosed, closing] = [closingOf(before) !== undefined, closingOf(after)];
    const isClosing = closing !== undefined && !wasClosed;
    if (isClosing) this.checkClock();
    this.#step = after;
    if (isClosing) this.#recordClosing(closing);
    // The activities in the page never play twice, so whoever plays on is a controller.
    if (wasClosed && !closing) this.#controller = 'other';
    if (event.kind === 'lapse' || (event.kind === 'play' && wasClosed)) this.#beginAnother(event);
    if (event.kind === 'play') this.#announce(event.time);
    if (after.name === 'betweenGames') this.#save({ isBetweenGames: true });
    else if (before.name === 'betweenGames' && after.name === 'playing') this.#save({ isBetweenGames: undefined });
    // A session that is only left says nothing, or its listeners would act on the one that is taking its place.
    if (after.name !== 'left' || isClosing) this.changed.emit();
  }

  /** Records any jump of the tablet's date, and saves the new date, so that a reload does not take it for time away. */
  checkClock(): void {
    const [before, after] = [this.#clockChanges, clockChanges()];
    this.#clockChanges = after;
    const moves = { jumped: after.jumpedMs - before.jumpedMs, slept: after.sleptMs - before.sleptMs };
    for (const event of ['jumped', 'slept'] as const) {
      if (moves[event] === 0 || this.ending || this.#runWriter.runNumber === undefined) continue;
      this.#write({ kind: 'clock', event, byMs: moves[event] });
      if (this.#isRemembered) this.#save({});
    }
  }

  checkpoint(value: unknown, node?: string): void {
    // A worker that is being stopped may still send its place.
    if (!this.ending || value === null) this.#runWriter.checkpoint(value, node);
  }

  /** An activity in the page is over. */
  close(ending: Ending, detail = ''): void {
    this.advance({ kind: 'activityEnd', closing: { ending, detail }, time: steadyNow() });
  }

  /** Records that an open sitting is left, perhaps to be resumed. */
  leave(): void {
    this.checkClock();
    if (!this.isOpen || !this.#isAnnounced) return;
    this.#write({ kind: 'session', event: 'left' });
    this.#save({});
  }

  get #facts(): SessionFacts {
    const { condition, phase, planned } = this.#saved;
    const facts = { ...this.#parts.facts(), ...(planned && { planned }) };
    return { ...facts, controller: this.#controller ?? facts.controller, condition, phase, seed: this.seed };
  }

  /** A demo or an unnamed visit may be anyone's, so it is remembered only once it is played. */
  get #isRemembered(): boolean {
    return this.#saved.isOpened || !isDemo(this.#saved);
  }

  #write(entry: Entry, time?: number): void {
    this.#runWriter.append(entry, time);
    const { runNumber, identity } = this.#runWriter;
    const isUnused = this.#saved.isUnused && !usesSession({ ...identity, ...entry });
    if (runNumber === this.#saved.runNumber && isUnused === this.#saved.isUnused) return;
    Object.assign(this.#saved, { runNumber, isUnused });
    if (this.#isRemembered) this.#save({});
  }

  #notePlay(play: SessionEvent & { kind: 'play' }): void {
    if (!this.ending) this.#lastActive = play.time;
    this.advance(play);
    if (this.ending) return;
    this.#announce(play.time);
    if (play.time - this.#savedAt > SAVE_EVERY_MS) this.#save({});
  }

  #noteReport(report: GameReport): void {
    const isNews = !this.#games.some(({ game, state }) => game === report.game && state === report.state);
    this.#games = withReport(this.#games, report);
    if (isNews && hasOtherGames(this.#games) && this.#isRemembered && !this.ending) this.#save({});
    // An activity in the page closes its own sitting, as only it knows the ending.
    if (report.state !== 'END' || gameUnderWay(this.#games) || this.#facts.controller === 'game') return;
    this.advance({ kind: 'gameEnd', hasOtherGames: hasOtherGames(this.#games), time: steadyNow() });
  }

  #recordClosing({ ending, detail }: Closing): void {
    const idle = !this.#saved.isOpened && ending === 'stopped' ? ({ isIdle: true } as const) : {};
    this.#announce(steadyNow(), idle);
    this.#write({ kind: 'session', event: 'closed', ending, detail, ...idle });
    this.#save({ ending });
    void this.#parts.journal.flush();
  }

  /** After a lapse, the activity in the page still plays what the plan gave it. */
  #beginAnother({ kind, time }: { kind: 'lapse' | 'play'; time: number }): void {
    const { planned } = this.#saved;
    this.#saved = { ...newSitting(this.#saved), ...(kind === 'lapse' && planned && { planned }) };
    this.#lastActive = time;
    this.#runWriter = this.#beginRun();
    this.#isAnnounced = false;
    this.#write({ kind: 'snapshot', stage: this.#parts.stage() }, time);
  }

  #beginRun(): RunWriter {
    const { participant, session, id, runNumber } = this.#saved;
    return this.#parts.journal.begin({ participant, session, sitting: id, device: DEVICE, build: BUILD }, runNumber);
  }

  #announce(time: number, idle: { isIdle?: true } = {}): void {
    if (this.#isAnnounced) return;
    this.#isAnnounced = true;
    const runWriter = this.#runWriter;
    this.#write({ kind: 'session', event: this.#saved.isOpened ? 'resumed' : 'opened', ...this.#facts, ...idle }, time);
    this.#save({ isOpened: true });
    this.#parts.digestContent().then(
      (digest) => runWriter.append({ kind: 'session', event: 'content', digest }),
      () => undefined,
    );
    this.changed.emit();
  }

  #save(changes: Partial<SavedSitting>): void {
    // Games report only when their state changes, so a reloaded page must remember whose turn it is.
    const games = hasOtherGames(this.#games) && { games: this.#games };
    Object.assign(this.#saved, changes, games, { lastActive: dateOf(this.#lastActive) });
    this.#savedAt = steadyNow();
    this.#parts.memory.save(this.#saved);
  }
}
