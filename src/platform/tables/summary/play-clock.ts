import { type GameReport, gameOf, gameUnderWay, withReport } from '../../../core/journal/game-turns.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { gapBetween } from '../../../core/journal/sitting-clock.ts';

/** Time as the child had it: real time, less pauses and the time that the page was away in a reload. */
export class PlayClock {
  /** At the record last heard. */
  now = 0;
  isOnBreak = false;
  /** What each game has last reported. */
  reports: GameReport[] = [];
  #last: JournalRecord | undefined;
  /** The games whose last command was PAUSE. */
  readonly #pausedByCommand = new Set<number>();
  #isPausedByGame = false;

  /** The SAR number of the game whose turn it is. Game 0 may play without ever reporting. */
  get game(): number {
    return gameOf(gameUnderWay(this.reports) ?? {});
  }

  /** No press counts during a pause. */
  get isPaused(): boolean {
    return this.#pausedByCommand.has(this.game) || this.#isPausedByGame || this.isOnBreak;
  }

  hear(record: JournalRecord): void {
    const last = this.#last;
    this.#last = record;
    if (last?.run !== record.run) this.#isPausedByGame = false;
    else if (!this.isPaused) this.now += gapBetween(last, record);
    // Any other game command ends a PAUSE.
    if (record.kind === 'control' && record.command === 'PAUSE') this.#pausedByCommand.add(gameOf(record));
    else if (record.kind === 'control') this.#pausedByCommand.delete(gameOf(record));
    if (record.kind === 'state') this.reports = withReport(this.reports, { game: gameOf(record), state: record.state });
    if (record.kind === 'look') this.isOnBreak = record.change.isOnBreak ?? this.isOnBreak;
    if (record.kind === 'snapshot') this.isOnBreak = record.stage.look?.isOnBreak ?? false;
    if (record.kind === 'pause') this.#isPausedByGame = record.isOn;
  }
}

export function isAnswerPress(record: JournalRecord): record is JournalRecord & { kind: 'action' } {
  return record.kind === 'action' && record.action === 'press' && /^(IN)?CORRECT$/.test(record.message);
}

/** The presses on answers that fell in a pause. */
export function uncountedPresses(records: readonly JournalRecord[]): Set<JournalRecord> {
  const clock = new PlayClock();
  const uncounted = new Set<JournalRecord>();
  for (const record of records) {
    clock.hear(record);
    if (clock.isPaused && isAnswerPress(record)) uncounted.add(record);
  }
  return uncounted;
}
