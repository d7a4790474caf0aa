import { isDeletable } from '../../core/journal/deletion.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import { waitAtMost } from '../../core/util/timeout.ts';
import { foldRoster } from '../study/fold-roster.ts';
import type { Visit } from '../study/next-session.ts';
import type { Refusal } from '../study/refusals.ts';
import { type Roster, type RosterChange, type RosterEdit, stampEdits, withoutParticipants } from '../study/roster.ts';
import { isImport, requireRoomFor } from '../study/roster-size.ts';
import { isWithin, ROSTER_REPLY, type Role, type RosterReply, type TabletReport } from '../study/study-api.ts';
import type { RosterRequest } from '../study/study-requests.ts';
import { answerIn, askServer, ServerDiskFault } from './data-requests.ts';
import {
  afterReply,
  blanked,
  HELD_ROSTER,
  type HeldRoster,
  lostBy,
  minus,
  NOTHING_HELD,
  union,
  unscopedIn,
} from './held-roster.ts';
import { restoreHeldRoster, restoreLastVisits } from './restore.ts';
import type { Stored } from './stored.ts';
import { type LocalStudy, storedFor } from './studies.ts';

const REQUEST_TIMEOUT_MS = 10_000;
/** How long a session or an edit waits for the server's roster, before it goes on with this copy. */
const FRESHEN_TIMEOUT_MS = 2000;

/** This browser's copy of a study's roster. It works offline, and what is changed meanwhile is sent later. */
export class RosterCopy {
  readonly changed = new Signal();
  readonly study: LocalStudy;
  readonly role: Role;
  /** Why the server was not reached at the last try. */
  problem: string | undefined;
  /** The server answered at the last try, and `problem` is what its disk could not do. */
  isServerDiskFault = false;
  readonly #stored: Stored<HeldRoster>;
  readonly #author: string;
  readonly #report: (() => TabletReport) | undefined;
  #copy: HeldRoster;
  #folded: Roster | undefined;
  #isSaved = true;

  /** A tablet gives `report`, by which the server limits it to its home child. */
  constructor(study: LocalStudy, role: Role | undefined, author: string, report?: () => TabletReport) {
    this.study = study;
    this.role = study.isServed ? (role ?? 'tablet') : 'operator';
    this.#author = author;
    this.#report = report;
    this.#stored = storedFor(study, 'roster', 1, HELD_ROSTER, restoreHeldRoster);
    this.#copy = this.#stored.read() ?? NOTHING_HELD;
  }

  get roster(): Roster {
    this.#folded ??= this.#fold();
    return this.#folded;
  }

  /** False when this browser could not store the latest roster, and so would start offline with an older one, or none. */
  get isSaved(): boolean {
    return this.#isSaved;
  }

  get pending(): readonly RosterChange[] {
    return this.#copy.pending;
  }

  /** Deleted from the study. */
  get deleted(): readonly string[] {
    return this.#copy.deleted;
  }

  /** Deleted from this device, and still in the study. */
  get removedHere(): readonly string[] {
    return union(this.#copy.removedHere, this.#copy.unscoped);
  }

  /** The only children whom this tablet may know of, if it is limited. */
  get limit(): readonly string[] | undefined {
    return this.role === 'tablet' ? this.#copy.limit?.children : undefined;
  }

  /** Why a child who may be in the study cannot play on this device, if they cannot. */
  refusalOf(participant: string): string | undefined {
    if (this.removedHere.includes(participant))
      return `${quote(participant)} was deleted from this tablet. To let them play here again, bring them back under Data on its start screen.`;
    if (isDeletable(participant) && !isWithin(this.limit, participant))
      return `This tablet is not for ${quote(participant)}. Choose its children in the console, under Study, Tablets.`;
    return undefined;
  }

  /** Each participant's last sitting on any tablet, as far as the server knew. */
  get lastVisits(): Map<string, Visit> {
    return new Map(this.#copy.lastVisits);
  }

  /** The child's last refusal to play on any tablet, if the server knew of no play since. */
  saidNo(participant: string): Refusal[] {
    return this.#copy.refusals?.flatMap(([child, refusal]) => (child === participant ? refusal : [])) ?? [];
  }

  /** Sends what is pending, and takes in what others have changed. It never rejects: see `problem`. */
  async refresh(withVisits = false): Promise<void> {
    this.#update(() => ({}));
    if (!this.study.isServed) return;
    const held = this.#copy;
    const before = this.problem;
    try {
      const request: RosterRequest = {
        changes: held.pending,
        tag: held.tag,
        withVisits,
        tablet: this.#report?.(),
        limit: held.limit,
        ordered: held.ordered,
        unscoped: unscopedIn(held),
      };
      const first = await this.#ask(request);
      // This copy stays as it is until the server has taken back what it lost.
      const sentBack = lostBy(first, held);
      const reply = sentBack ? await this.#ask({ ...request, limit: first.limit, sentBack }) : first;
      this.problem = undefined;
      this.isServerDiskFault = false;
      this.#update((copy) => {
        const next = { ...copy, ...afterReply(copy, held, reply) };
        return { ...next, ...(this.role === 'tablet' && blanked(next, union(next.removedHere, next.unscoped))) };
      });
    } catch (error) {
      this.problem = messageOf(error);
      this.isServerDiskFault = error instanceof ServerDiskFault;
    }
    if (this.problem !== before) this.changed.emit();
  }

  freshen(): Promise<void> {
    return waitAtMost(this.refresh(), FRESHEN_TIMEOUT_MS);
  }

  /** Makes the edits that `plan` gives for the freshest roster there is, or throws and makes none. */
  async edit(plan: (roster: Roster) => RosterEdit[]): Promise<RosterEdit[]> {
    await this.freshen();
    // Without the other children, it could neither allocate a condition nor notice an id that is taken.
    if (this.limit) throw new Error('This tablet is limited to some children. Add a child in the console.');
    const edits = plan(this.roster);
    if (this.roster.isSimulated && edits.some(({ kind }) => kind === 'enrol'))
      throw new Error('This study is a simulated pilot. Add children to the real study.');
    const removed = edits.find((edit) => edit.kind === 'enrol' && this.removedHere.includes(edit.participant));
    if (removed?.kind === 'enrol') throw new Error(this.refusalOf(removed.participant));
    if (this.role === 'tablet' && edits.some(({ kind }) => kind !== 'enrol'))
      throw new Error('This tablet may add a child, but not change the study. Do that in the console.');
    const changes = stampEdits(edits, this.#author);
    requireRoomFor(changes, [...this.#copy.changes, ...this.#copy.pending]);
    this.add(changes);
    await this.freshen();
    if (isImport(changes)) this.#takeBackIfRefused(changes);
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

  /** Notes a deletion from the study that the server has made, or that needs no server. */
  forget(participant: string): void {
    this.#update(({ deleted }) => ({ deleted: union(deleted, [participant]) }));
  }

  /** Notes a deletion from the study, which the server is to carry out when it is next reached. */
  orderDeletion(participant: string): void {
    this.#update(({ deleted, ordered }) => ({
      deleted: union(deleted, [participant]),
      ordered: union(ordered, [participant]),
    }));
  }

  /** Notes a deletion from this device only. The server is never told. */
  removeHere(participant: string): void {
    this.#update((copy) => ({
      ...blanked(copy, [participant]),
      removedHere: union(copy.removedHere, [participant]),
      tag: '',
    }));
  }

  /** Takes in the journal's list of deletions. It does not say whether each was for the study or for this device. */
  noteUnscoped(participants: readonly string[]): void {
    // A limited tablet has dropped the scopes of other children's deletions, with all else that it had of them.
    const mine = participants.filter((participant) => isWithin(this.limit, participant));
    this.#update(({ deleted, removedHere, unscoped }) =>
      this.study.isServed
        ? { unscoped: union(unscoped, minus(mine, deleted, removedHere)) }
        : { deleted: union(deleted, participants) },
    );
  }

  /** Undoes `removeHere`. The child's row comes back with the next refresh. */
  bringBack(participant: string): void {
    this.#update(({ changes, removedHere, unscoped }) => ({
      changes: withoutParticipants(changes, [participant]),
      removedHere: minus(removedHere, [participant]),
      unscoped: minus(unscoped, [participant]),
      tag: '',
    }));
  }

  discard(): void {
    this.#stored.write(undefined);
  }

  /** An import that the server's disk has no room for must not wait here, where it would fail every later exchange. */
  #takeBackIfRefused(changes: readonly RosterChange[]): void {
    const ids = new Set(changes.map(({ id }) => id));
    if (!this.isServerDiskFault || !this.pending.some(({ id }) => ids.has(id))) return;
    this.#update(({ pending }) => ({ pending: pending.filter(({ id }) => !ids.has(id)) }));
    throw new Error(`${this.problem}.`);
  }

  async #ask(body: RosterRequest): Promise<RosterReply> {
    const response = await askServer(this.study.id, 'roster', { body, timeoutMs: REQUEST_TIMEOUT_MS });
    return answerIn(response, ROSTER_REPLY, restoreLastVisits);
  }

  /** The operator's pages show the whole study, whatever a tablet in the same browser has deleted from itself. */
  #fold(): Roster {
    const roster = foldRoster(this.study, [...this.#copy.changes, ...this.#copy.pending]);
    const hidden = this.role === 'tablet' ? this.removedHere : [];
    const unlisted = new Map([...roster.children].filter(([participant]) => hidden.includes(participant)));
    for (const participant of hidden) roster.children.delete(participant);
    return Object.assign(roster, { unlisted });
  }

  /** Applies a change to the stored copy, and not to the one in memory, as another tab may have changed it. */
  #update(change: (copy: HeldRoster) => Partial<HeldRoster>): void {
    const base = this.#isSaved ? (this.#stored.read() ?? NOTHING_HELD) : this.#copy;
    const next = { ...base, ...change(base) };
    const { deleted } = next;
    next.changes = withoutParticipants(next.changes, deleted);
    next.pending = withoutParticipants(next.pending, deleted);
    next.lastVisits = next.lastVisits.filter(([participant]) => !deleted.includes(participant));
    next.refusals &&= next.refusals.filter(([participant]) => !deleted.includes(participant));
    next.removedHere = minus(next.removedHere, deleted);
    next.unscoped = minus(next.unscoped, deleted);
    const json = JSON.stringify(next);
    const wasSaved = this.#isSaved;
    if (!wasSaved || json !== JSON.stringify(base)) this.#isSaved = this.#stored.write(next);
    if (json === JSON.stringify(this.#copy) && wasSaved === this.#isSaved) return;
    this.#copy = next;
    this.#folded = undefined;
    this.changed.emit();
  }
}
