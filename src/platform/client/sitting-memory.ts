import * as v from 'valibot';
import { type Ending, type Planned, RESUME_WITHIN_MS } from '../../core/journal/records.ts';
import { highestRunNumber } from '../../core/journal/run-order.ts';
import { anyName, anyObject, byName, FLAG, NUMBER, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { restoreSittings } from './restore.ts';
import type { Stored } from './stored.ts';
import { type LocalStudy, storedFor } from './studies.ts';

const KEPT = 100;

/** What a tablet must know at once of a session's last sitting: whether to go on with it, and as whom. */
const SAVED_SITTING = v.object({
  id: TEXT,
  participant: TEXT,
  session: NUMBER,
  /** The condition and phase hold for the whole sitting, whatever the roster says meanwhile. */
  condition: TEXT,
  phase: TEXT,
  planned: v.optional(anyObject<Planned>()),
  /** By the tablet's date. It is moved along with any jump of the date that a page sees. */
  lastActive: NUMBER,
  /** The highest run number that the tablet knew for this child. */
  runNumber: NUMBER,
  /** Something has been played in it. */
  isOpened: FLAG,
  /** The session had ended before this sitting of it. */
  isRepeat: v.optional(v.literal(true)),
  /** It has not used up its session's number, as no story or measure has been played in it. */
  isUnused: FLAG,
  /** Each game's last state, latest first. Kept only once a game other than 0 has reported. */
  games: v.optional(v.array(v.object({ game: NUMBER, state: TEXT }))),
  /** The activity that it plays in the page, and that activity's options as they are in a URL. */
  activity: v.optional(v.object({ name: TEXT, options: byName(TEXT) })),
  isBetweenGames: v.optional(v.literal(true)),
  ending: v.optional(anyName<Ending>()),
});
export type SavedSitting = TypeOf<typeof SAVED_SITTING>;

/** Whether a sitting can go on. One that was left at a date now in the future can, as nothing says how long ago that was. */
export function canGoOn({ ending, lastActive }: Pick<SavedSitting, 'ending' | 'lastActive'>): boolean {
  return !ending && Date.now() - lastActive < RESUME_WITHIN_MS;
}

/** The latest sittings on this tablet, in one study. */
export class SittingMemory {
  readonly #stored: Stored<SavedSitting[]>;

  constructor(study: LocalStudy) {
    this.#stored = storedFor(study, 'sittings', 1, v.array(SAVED_SITTING), restoreSittings);
  }

  find(participant: string, session: number): SavedSitting | undefined {
    return this.#stored.read()?.find((each) => each.participant === participant && each.session === session);
  }

  get participants(): string[] {
    return (this.#stored.read() ?? []).map(({ participant }) => participant);
  }

  highestRunNumber(participant: string): number {
    return highestRunNumber(this.#stored.read()?.filter((each) => each.participant === participant) ?? []);
  }

  save(sitting: SavedSitting): void {
    const others = (this.#stored.read() ?? []).filter(
      (each) => each.participant !== sitting.participant || each.session !== sitting.session,
    );
    this.#stored.write([sitting, ...others].slice(0, KEPT));
  }

  /** With no participant, it forgets them all. */
  forget(participant?: string): void {
    this.#stored.write(
      participant === undefined ? undefined : this.#stored.read()?.filter((each) => each.participant !== participant),
    );
  }
}
