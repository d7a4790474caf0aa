import { foldRoster } from '../study/fold-roster.ts';
import type { Visit } from '../study/next-session.ts';
import { type Roster, type RosterChange, type RosterEdit, stampEdits, withoutParticipants } from '../study/roster.ts';
import type { Role, RosterReply } from '../study/study-api.ts';
import { messageOf } from '../util/errors.ts';
import { Signal } from '../util/signal.ts';
import { waitAtMost } from '../util/timeout.ts';
import { askServer } from './data-requests.ts';
import type { Stored } from './stored.ts';
import { type LocalStudy, storedFor } from './studies.ts';

const REQUEST_TIMEOUT_MS = 10_000;
/** How long a session or an edit waits for the server's roster, before it goes on with this copy. */
const FRESHEN_TIMEOUT_MS = 2000;

interface Copy {
  /** The server's changes, and what it called that list. */
  changes: RosterChange[];
  tag: string;
  /** Made here, and not yet taken by a server. With no server they are the whole roster. */
  pending: RosterChange[];
  lastVisits: [participant: string, visit: Visit][];
  /** Deleted on the server, or on this tablet alone. */
  deleted: string[];
}

const EMPTY: Copy = { changes: [], tag: '', pending: [], lastVisits: [], deleted: [] };

/** This browser's copy of a study's roster. It works offline, and what is changed meanwhile is sent later. */
export class RosterCopy {
  readonly changed = new Signal();
  readonly study: LocalStudy;
  readonly role: Role;
  /** Why the server was not reached at the last try. */
  problem: string | undefined;
  readonly #stored: Stored<Copy>;
  readonly #author: string;
  #copy: Copy;
  #folded: Roster | undefined;
  #isSaved = true;

  constructor(study: LocalStudy, role: Role | undefined, author: string) {
    this.study = study;
    this.role = study.isServed ? (role ?? 'tablet') : 'operator';
    this.#author = author;
    this.#stored = storedFor(study, 'roster', 1);
    this.#copy = this.#stored.read() ?? EMPTY;
  }

  get roster(): Roster {
    this.#folded ??= foldRoster(this.study, [...this.#copy.changes, ...this.#copy.pending]);
    return this.#folded;
  }

  get pending(): readonly RosterChange[] {
    return this.#copy.pending;
  }

  get deleted(): readonly string[] {
    return this.#copy.deleted;
  }

  /** Each participant's last sitting on any tablet, as far as the server knew. */
  get lastVisits(): Map<string, Visit> {
    return new Map(this.#copy.lastVisits);
  }

  /** Sends what is pending, and takes in what others have changed. It never rejects: see `problem`. */
  async refresh(withVisits = false): Promise<void> {
    this.#update(() => ({}));
    if (!this.study.isServed) return;
    const { pending, tag } = this.#copy;
    const before = this.problem;
    try {
      const request = { body: { changes: pending, tag, withVisits }, timeoutMs: REQUEST_TIMEOUT_MS };
      const reply: RosterReply = await (await askServer(this.study.id, 'roster', request)).json();
      this.problem = undefined;
      this.#update((copy) => this.#merged(copy, tag, pending, reply));
    } catch (error) {
      this.problem = messageOf(error);
    }
    if (this.problem !== before) this.changed.emit();
  }

  freshen(): Promise<void> {
    return waitAtMost(this.refresh(), FRESHEN_TIMEOUT_MS);
  }

  /** Makes the edits that `plan` gives for the freshest roster there is, or throws and makes none. */
  async edit(plan: (roster: Roster) => RosterEdit[]): Promise<RosterEdit[]> {
    await this.freshen();
    const edits = plan(this.roster);
    if (this.role === 'tablet' && edits.some(({ kind }) => kind !== 'enrol'))
      throw new Error('This tablet may add a child, but not change the study. Do that in the console.');
    this.add(stampEdits(edits, this.#author));
    await this.freshen();
    return edits;
  }

  add(changes: readonly RosterChange[]): void {
    if (changes.length === 0) return;
    const { pending } = this.#copy;
    this.#update((copy) => ({ pending: [...copy.pending, ...changes] }));
    if (this.#isSaved) return;
    this.#update(() => ({ pending }));
    throw new Error('This device’s storage is full or switched off, so the roster was not changed.');
  }

  forget(participant: string): void {
    this.#update(({ deleted }) => ({ deleted: [...new Set([...deleted, participant])] }));
  }

  discard(): void {
    this.#stored.write(undefined);
  }

  #merged(copy: Copy, askedWith: string, sent: RosterChange[], reply: RosterReply): Partial<Copy> {
    const lastVisits = reply.lastVisits ?? copy.lastVisits;
    const deleted = [...new Set([...copy.deleted, ...reply.deleted])];
    // A request that began later has been answered first, and may know more than this one.
    if (copy.tag !== askedWith) return { lastVisits, deleted };
    const pending = copy.pending.filter((change) => !sent.some(({ id }) => id === change.id));
    return { changes: reply.changes ?? copy.changes, tag: reply.tag, pending, lastVisits, deleted };
  }

  /** It starts from what is stored, as another tab may have changed that. */
  #update(change: (copy: Copy) => Partial<Copy>): void {
    const base = this.#isSaved ? (this.#stored.read() ?? EMPTY) : this.#copy;
    const next = { ...base, ...change(base) };
    const { deleted } = next;
    next.changes = withoutParticipants(next.changes, deleted);
    next.pending = withoutParticipants(next.pending, deleted);
    next.lastVisits = next.lastVisits.filter(([participant]) => !deleted.includes(participant));
    const json = JSON.stringify(next);
    if (json !== JSON.stringify(base)) this.#isSaved = this.#stored.write(next);
    if (json === JSON.stringify(this.#copy)) return;
    this.#copy = next;
    this.#folded = undefined;
    this.changed.emit();
  }
}
