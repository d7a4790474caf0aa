import { groupBy } from '../util/group-by.ts';
import { naturalOrder } from '../util/natural-order.ts';
import { isDemo, type JournalRecord } from './records.ts';

/** Names the records of one run that belong to one participant's session. */
export interface RunName {
  participant: string;
  session: number;
  run: string;
}

export interface RunInfo extends RunName {
  device: string;
  start: number;
  /** Whether it opened on a scene that an earlier run left, as after a reload. */
  continues: boolean;
}

/** Records at rest, wherever they are: in a browser, on a server's disk, or in a file. */
export interface Archive {
  runs(): Promise<RunInfo[]>;
  /** In order and once each, a batch at a time. */
  read(run: RunName): AsyncIterable<JournalRecord[]>;
}

/** One session, however many times its page was reloaded. */
export interface SessionInfo {
  id: string;
  participant: string;
  session: number;
  isDemo: boolean;
  start: number;
  runs: RunInfo[];
}

export function runKey({ participant, session, run }: RunName): string {
  return JSON.stringify([participant, session, run]);
}

export function runInfoOf(first: JournalRecord): RunInfo {
  const { participant, session, run, device, time } = first;
  const continues = first.kind === 'snapshot' && (first.stage.nextId > 1 || first.stage.book !== null);
  return { participant, session, run, device, start: time, continues };
}

/** By participant, session and time. Demos and unnamed visits have no number, so each fresh start is a session. */
export function sessionsOf(runs: readonly RunInfo[]): SessionInfo[] {
  const sessions: SessionInfo[] = [];
  const latest = new Map<string, SessionInfo>();
  for (const run of [...runs].sort((a, b) => a.start - b.start || naturalOrder(a.run, b.run))) {
    const { participant, session, start } = run;
    const hasNoNumber = isDemo(run);
    const key = JSON.stringify([participant, session, hasNoNumber && run.device]);
    const earlier = hasNoNumber && !run.continues ? undefined : latest.get(key);
    if (earlier) {
      earlier.runs.push(run);
      continue;
    }
    const id = hasNoNumber ? `${participant || 'unnamed'}/${session}/${run.run}` : `${participant}/${session}`;
    const fresh = { id, participant, session, isDemo: hasNoNumber, start, runs: [run] };
    latest.set(key, fresh);
    sessions.push(fresh);
  }
  return sessions.sort((a, b) => naturalOrder(a.participant, b.participant) || a.session - b.session);
}

export async function* readSession(archive: Archive, { runs }: SessionInfo): AsyncGenerator<JournalRecord[]> {
  for (const run of runs) yield* archive.read(run);
}

export async function collect(batches: AsyncIterable<JournalRecord[]>): Promise<JournalRecord[]> {
  const all: JournalRecord[][] = [];
  for await (const batch of batches) all.push(batch);
  return all.flat();
}

/** Records in any order, with any repeats. */
export function archiveOf(records: readonly JournalRecord[]): Archive {
  const runs = groupBy(records, runKey);
  for (const [key, run] of runs) {
    const sorted = run.sort((a, b) => a.seq - b.seq);
    runs.set(
      key,
      sorted.filter(({ seq }, index) => seq !== sorted[index - 1]?.seq),
    );
  }
  return {
    runs: async () => [...runs.values()].map((run) => runInfoOf(run[0] as JournalRecord)),
    async *read(run) {
      yield runs.get(runKey(run)) ?? [];
    },
  };
}

/** An archive and the records that have yet to reach it. */
export function withUnwritten(archive: Archive, unwritten: readonly JournalRecord[]): Archive {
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
  };
}

export function onlyParticipant(archive: Archive, participant: string): Archive {
  return {
    runs: async () => (await archive.runs()).filter((run) => run.participant === participant),
    read: (run) => archive.read(run),
  };
}
