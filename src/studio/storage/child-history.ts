import type { LocalStudy } from '../../client/studies.ts';
import type { ProgressRecord } from '../../journal/records.ts';
import { BrowserStore } from '../../journal/store.ts';
import { cachedHistory } from '../../sync/history-cache.ts';
import { ServerArchive } from '../../sync/server-archive.ts';
import { withTimeout } from '../../util/timeout.ts';

const TIMEOUT_MS = 2500;

/** Reads what the server and this browser know of a child's stories and answers. What is out of reach is left out. */
export function historyReader(study: LocalStudy): (participant: string) => Promise<ProgressRecord[]> {
  const [store, server] = [new BrowserStore(study.storage), study.isServed ? new ServerArchive(study.id) : undefined];
  return async (participant) => {
    const [here, there] = await Promise.all([
      withTimeout(store.history(participant), TIMEOUT_MS).catch(() => []),
      server?.history(participant, TIMEOUT_MS).catch(() => cachedHistory(study.id, participant)),
    ]);
    const records = [...here, ...(there?.records ?? [])].filter(
      (each) => each.kind === 'story' || each.kind === 'answer',
    );
    return [...new Map(records.map((record) => [`${record.run} ${record.seq}`, record])).values()];
  };
}
