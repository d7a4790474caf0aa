import { deletedMessage, isDeletable } from '../../core/journal/deletion.ts';
import type { Journal } from '../../core/journal/journal.ts';
import type { HistoryRecord } from '../../core/journal/records.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import { isRecord } from '../../core/messages/fields.ts';
import { messageOf } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { Signal } from '../../core/util/signal.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { DEVICE } from '../client/saved.ts';
import { canGoOn, SittingMemory } from '../client/sitting-memory.ts';
import { checkpointKey } from '../runtime/workers/checkpoints.ts';
import { childrenNamed } from '../study/name-as-id.ts';
import { nearMatch } from '../study/near-match.ts';
import { nextLevelOf } from '../study/next-level.ts';
import {
  inVisitOrder,
  lastVisit,
  type NextSession,
  nextSessionAfter,
  onceEach,
  type Visit,
  visitsIn,
} from '../study/next-session.ts';
import { describeOpenElsewhere, sessionOpenElsewhere } from '../study/open-elsewhere.ts';
import { nextInPlan, standingAt } from '../study/plan/next-in-plan.ts';
import { plannedIn } from '../study/plan/planned-sittings.ts';
import { refusalsIn, standingRefusal } from '../study/refusals.ts';
import { RewrittenIds } from '../study/rewritten-ids.ts';
import { cellOf } from '../study/roster.ts';
import { isWithin } from '../study/study-api.ts';
import { cachedHistory, cacheHistory } from './history-cache.ts';
import type { ServerArchive } from './server-archive.ts';

const HISTORY_TIMEOUT_MS = 5000;

export interface HistoryParts {
  store: BrowserStore;
  journal: Journal;
  roster: RosterCopy;
  server: ServerArchive | undefined;
  /** Carries out a deletion that the server has told of. */
  forget(participant: string): Promise<void>;
}

function isUpToDate(kept: Visit | undefined, wanted: Visit): boolean {
  return kept !== undefined && (inVisitOrder(kept, wanted) > 0 || JSON.stringify(kept) === JSON.stringify(wanted));
}

/** Where each child has got to: from the server, from what it last said, and from this tablet's own records. */
export class Histories {
  readonly kept = new Signal();
  /** The server has just given a participant's past. */
  readonly fetched = new Signal<{ participant: string; records: HistoryRecord[]; visits: Visit[] }>();
  readonly #parts: HistoryParts;
  readonly #serverVisits = new Map<string, Visit[]>();
  /** Each participant's last visit in their cached history. */
  readonly #cached = new Map<string, Visit | undefined>();

  constructor(parts: HistoryParts) {
    this.#parts = parts;
  }

  /** The server's records of a participant. `problem` says why they are only what it gave last time. */
  async fetch(participant: string): Promise<{ records: HistoryRecord[]; problem?: string }> {
    const { server, store, roster, forget } = this.#parts;
    const [found, deleted] = await Promise.all([
      server?.history(participant, HISTORY_TIMEOUT_MS).catch(messageOf),
      store.deleted(),
    ]);
    const isDeletedThere = typeof found === 'object' && found.isDeleted;
    if (isDeletedThere) await forget(participant);
    if (isDeletedThere || deleted.includes(participant)) throw new Error(deletedMessage(participant));
    const reply = typeof found === 'string' ? await cachedHistory(roster.study.id, participant) : found;
    this.#serverVisits.set(participant, reply?.visits ?? []);
    const records = [...(reply?.records ?? []), ...(reply?.sessionRecords ?? [])];
    if (typeof found === 'object') this.fetched.emit({ participant, records, visits: found.visits });
    return { records, problem: typeof found === 'string' ? found : undefined };
  }

  /** Keeps these children's past, so that they can play here offline at the right level. */
  async keepForOffline(participants: Iterable<string>): Promise<void> {
    const { server, roster } = this.#parts;
    for (const participant of await this.notKept(participants)) {
      const history = await server?.history(participant);
      if (!history || roster.deleted.includes(participant) || roster.refusalOf(participant)) continue;
      await cacheHistory(roster.study.id, participant, history);
      this.#cached.set(participant, lastVisit(history.visits));
    }
    this.kept.emit();
  }

  /** For a child whose cached history has been removed, so that it is fetched again if they come back. */
  forget(participant: string): void {
    this.#cached.delete(participant);
    this.#serverVisits.delete(participant);
  }

  /** The participants whose cached history lacks their last session, so that offline their level could be wrong. */
  async notKept(participants: Iterable<string>): Promise<string[]> {
    const { study, lastVisits } = this.#parts.roster;
    const lacking: string[] = [];
    for (const participant of participants) {
      const wanted = lastVisits.get(participant);
      if (!wanted || isUpToDate(this.#cached.get(participant), wanted)) continue;
      const kept = lastVisit((await cachedHistory(study.id, participant))?.visits ?? []);
      this.#cached.set(participant, kept);
      if (!isUpToDate(kept, wanted)) lacking.push(participant);
    }
    return lacking;
  }

  /** Use this to start a session: unlike `everyone` and `glance`, it asks the server too. With a `threshold`, it gives the level. */
  async nextSession(participant: string, threshold?: number): Promise<NextSession> {
    const { journal, roster, store } = this.#parts;
    const [history] = await Promise.all([journal.history(participant), roster.freshen()]);
    const runs = await store.runs();
    const own = runs.filter((run) => run.participant === participant);
    // The roster may have arrived without the history, and the child's button goes by the roster.
    const elsewhere = roster.lastVisits.get(participant);
    const next = await this.#after(participant, history, [
      ...visitsIn(own, history),
      ...(this.#serverVisits.get(participant) ?? []),
      ...(elsewhere ? [elsewhere] : []),
    ]);
    const known = [
      ...roster.roster.children.keys(),
      ...roster.lastVisits.keys(),
      ...runs.map((run) => run.participant),
    ];
    const ids = new Set(known.filter(isDeletable));
    const open = sessionOpenElsewhere(history, this.#serverVisits.get(participant) ?? [], DEVICE, Date.now());
    return {
      ...this.#placed(participant, next, history),
      ...(threshold !== undefined && {
        level: nextLevelOf(roster.roster, participant, history, threshold, next.nextSession),
      }),
      nearMatch: ids.has(participant)
        ? undefined
        : (nearMatch(participant, ids) ?? new RewrittenIds(ids).find(participant)?.other),
      nameInId: childrenNamed(participant, roster.roster),
      elsewhere: open === undefined ? undefined : describeOpenElsewhere(participant, open),
    };
  }

  /** Everyone on the roster, or with no roster everyone who has played. It waits for no server. */
  async everyone(only?: string): Promise<Map<string, NextSession>> {
    const { store, roster } = this.#parts;
    const { lastVisits } = roster;
    const runs = groupBy(await store.runs(), ({ participant }) => participant);
    const listed =
      roster.roster.children.size > 0 ? [...roster.roster.children.keys()] : [...runs.keys(), ...lastVisits.keys()];
    const participants = [...new Set(only ? [only] : listed.filter((child) => isWithin(roster.limit, child)))]
      .filter(isDeletable)
      .sort(naturalOrder);
    const nextOf = async (participant: string): Promise<[string, NextSession]> => {
      const [own, elsewhere] = [runs.get(participant), lastVisits.get(participant)];
      const history = own ? await store.history(participant) : [];
      const here = visitsIn(own ?? [], history);
      return [participant, await this.#after(participant, history, elsewhere ? [...here, elsewhere] : here)];
    };
    return new Map(await Promise.all(participants.map(nextOf)));
  }

  async glance(participant: string): Promise<NextSession | undefined> {
    const next = (await this.everyone(participant)).get(participant);
    return next && this.withPlace(participant, next);
  }

  /** Adds the child's place in the plan, from this tablet's own records and its cached ones. It waits for no server. */
  async withPlace(participant: string, next: NextSession): Promise<NextSession> {
    const { store, roster } = this.#parts;
    if (roster.roster.plans.length === 0) return next;
    const [own, cached] = await Promise.all([store.history(participant), cachedHistory(roster.study.id, participant)]);
    return this.#placed(
      participant,
      next,
      onceEach([...(cached?.records ?? []), ...(cached?.sessionRecords ?? []), ...own]),
    );
  }

  /** The last visit in a child's cached history, as far as that has been looked at. */
  lastKept(participant: string): Visit | undefined {
    return this.#cached.get(participant);
  }

  #placed(participant: string, next: NextSession, history: HistoryRecord[]): NextSession {
    const { roster, study } = this.#parts.roster;
    if (roster.plans.length === 0 || !isDeletable(participant)) return next;
    const { last, isResuming, nextSession } = next;
    const standing = standingAt(roster, participant, plannedIn(history), nextSession);
    const inPlan = standing && nextInPlan(roster, participant, standing, Date.now());
    const resumed = isResuming ? new SittingMemory(study).find(participant, nextSession) : undefined;
    // A session that was begun outside the plan goes on outside it.
    if (inPlan && resumed && !resumed.planned) Object.assign(inPlan, { speaker: undefined, isEarly: false });
    const isKnown = !last || history.some(({ session }) => session === last.session);
    return { ...next, inPlan, ...(!isKnown && { lacksSession: last.session }) };
  }

  async #after(participant: string, history: HistoryRecord[], visits: Visit[]): Promise<NextSession> {
    const { journal, roster } = this.#parts;
    const last = lastVisit(visits);
    // A place that was left here is void once the session has ended elsewhere. An unnumbered run's ending may be assumed.
    const hasEnded = last?.ending !== undefined && last.runNumber > 0;
    const sitting = last && new SittingMemory(roster.study).find(participant, last.session);
    const key = sitting?.activity && checkpointKey(sitting.activity.name);
    const place = last && !hasEnded && (await journal.checkpoint(participant, last.session, key));
    // The sitting's date follows a jump of the tablet's, and the checkpoint's does not.
    const isCurrent = sitting?.isOpened && canGoOn(sitting);
    const canResume = last && isRecord(place) && (isCurrent || canGoOn({ lastActive: Number(place.savedAt) }));
    const child = roster.roster.children.get(participant);
    const startLevel = child?.levelChoice?.level ?? (Number(cellOf(child, 'level')) || 1);
    const refusal = standingRefusal([...refusalsIn(history), ...roster.saidNo(participant)], visits);
    return { ...nextSessionAfter(visits, canResume ? [last.session] : [], startLevel), refusal };
  }
}
