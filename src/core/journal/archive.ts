import { groupBy } from '../util/group-by.ts';
import { naturalOrder } from '../util/natural-order.ts';
import type { AttachmentRecord } from './attachments.ts';
import { isDemo, type JournalRecord, RESUME_WITHIN_MS } from './records.ts';
import { restore, type StoredRecord } from './restore.ts';
import { inRunOrder } from './run-order.ts';

/** Names the records of one run that belong to one participant's session. */
export interface RunName {
  participant: string;
  session: number;
  run: string;
}

export interface RunInfo extends RunName {
  device: string;
  sitting?: string;
  runNumber: number;
  start: number;
  /** Whether it opened on a scene that an earlier run left, as after a reload. */
  continues: boolean;
}

/** Records at rest, wherever they are: in a browser, on a server's disk, or in a file. */
export interface Archive {
  /** It may leave out everyone else's when given a participant. */
  runs(participant?: string): Promise<RunInfo[]>;
  /** As they were stored, in order and once each, a batch at a time. */
  read(run: RunName): AsyncIterable<StoredRecord[]>;
  /** The file that a record names. Throws with the cause if it is not here. */
  attachment(record: AttachmentRecord): Promise<Uint8Array>;
}

/** One sitting of a session, however many times its page was reloaded. */
export interface SessionInfo {
  id: string;
  participant: string;
  session: number;
  /** From 1. Opening a session again after it has ended, or on another day, is a further sitting. 0 is an empty visit. */
  sitting: number;
  isDemo: boolean;
  /** Those of its first run. */
  runNumber: number;
  start: number;
  runs: RunInfo[];
}

export function runKey({ participant, session, run }: RunName): string {
  return JSON.stringify([participant, session, run]);
}

export function runInfoOf(first: StoredRecord): RunInfo {
  const { participant, session, run, device, sitting, runNumber, time } = restore(first);
  const continues = first.kind === 'snapshot' && (first.stage.nextId > 1 || first.stage.book !== null);
  return {
    participant,
    session,
    run,
    device,
    ...(sitting && { sitting }),
    runNumber,
    start: time,
    continues,
  };
}

/** Earlier releases named no sittings, so their runs are joined by what they show and how far apart they lie. */
function carriesOn(run: RunInfo, { runs }: SessionInfo): boolean {
  const last = runs.at(-1) as RunInfo;
  if (last.sitting !== undefined || run.start - last.start >= RESUME_WITHIN_MS) return false;
  return !isDemo(run) || run.continues;
}

/** What the id of each of a participant's sittings starts with. */
export const idPrefixOf = (participant: string): string => `${participant || 'unnamed'}/`;

/**
 * By participant, session and run order. Demos and unnamed visits have no number, so each fresh start is a session.
 * Runs alone do not show which visits were empty, so use `sittingsIn` where the ids and numbers matter.
 */
export function sessionsOf(runs: readonly RunInfo[]): SessionInfo[] {
  return numberSittings(runs, new Set());
}

/** As `sessionsOf`, but a visit whose runs are `empty` takes no number. */
export function numberSittings(runs: readonly RunInfo[], empty: ReadonlySet<RunInfo>): SessionInfo[] {
  const sessions: SessionInfo[] = [];
  const latest = new Map<string, SessionInfo>();
  const bySitting = new Map<string, SessionInfo>();
  for (const run of [...runs].sort((a, b) => inRunOrder(a, b) || naturalOrder(a.run, b.run))) {
    const { participant, session, runNumber, start } = run;
    const hasNoNumber = isDemo(run);
    const key = JSON.stringify([participant, session, hasNoNumber && run.device]);
    const before = latest.get(key);
    let info = bySitting.get(key + run.sitting) ?? (before && carriesOn(run, before) ? before : undefined);
    if (!info) {
      const isEmpty = empty.has(run);
      const sitting = isEmpty ? 0 : before && !hasNoNumber ? before.sitting + 1 : 1;
      const ending = hasNoNumber || isEmpty ? `/${run.run}` : sitting > 1 ? `/${sitting}` : '';
      const id = `${idPrefixOf(participant)}${session}${ending}`;
      info = { id, participant, session, sitting, isDemo: hasNoNumber, runNumber, start, runs: [] };
      if (!isEmpty) latest.set(key, info);
      sessions.push(info);
    }
    info.runs.push(run);
    if (run.sitting !== undefined) bySitting.set(key + run.sitting, info);
  }
  return sessions.sort((a, b) => naturalOrder(a.participant, b.participant) || a.session - b.session);
}

export async function* readStoredSession(archive: Archive, { runs }: SessionInfo): AsyncGenerator<StoredRecord[]> {
  for (const run of runs) yield* archive.read(run);
}

export async function* readSession(archive: Archive, info: SessionInfo): AsyncGenerator<JournalRecord[]> {
  for await (const batch of readStoredSession(archive, info)) yield batch.map(restore);
}

export async function collect<Each>(batches: AsyncIterable<Each[]>): Promise<Each[]> {
  const all: Each[][] = [];
  for await (const batch of batches) all.push(batch);
  return all.flat();
}

/** Records in any order, with any repeats. */
export function archiveOf(records: readonly StoredRecord[]): Archive {
  const runs = groupBy(records, runKey);
  for (const [key, run] of runs) {
    const sorted = run.sort((a, b) => a.seq - b.seq);
    runs.set(
      key,
      sorted.filter(({ seq }, index) => seq !== sorted[index - 1]?.seq),
    );
  }
  return {
    runs: async () => [...runs.values()].map((run) => runInfoOf(run[0] as StoredRecord)),
    async *read(run) {
      yield runs.get(runKey(run)) ?? [];
    },
    attachment: () => Promise.reject(new Error('a journal file holds only its record')),
  };
}

/** An archive and the records that have yet to reach it. */
export function withUnwritten(archive: Archive, unwritten: readonly StoredRecord[]): Archive {
  const extra = archiveOf(unwritten);
  return {
    async runs() {
      const all = [...(await extra.runs()), ...(await archive.runs())];
      return [...new Map(all.map((run) => [runKey(run), run])).values()];
    },
    async *read(run) {
      let last = -1;
      for await (const batch of archive.read(run)) {
        last = batch.at(-1)?.seq ?? last;
        yield batch;
      }
      for await (const batch of extra.read(run)) yield batch.filter(({ seq }) => seq > last);
    },
    attachment: (record) => archive.attachment(record),
  };
}

export function onlyParticipant(archive: Archive, participant: string): Archive {
  return {
    runs: async () => (await archive.runs(participant)).filter((run) => run.participant === participant),
    read: (run) => archive.read(run),
    attachment: (record) => archive.attachment(record),
  };
}

/** The names of the studies that these records say they were made in, by id. */
export function studiesIn(records: readonly StoredRecord[]): Map<string, string> {
  return new Map(records.flatMap((record) => ('study' in record ? [[record.study, record.studyName]] : [])));
}
