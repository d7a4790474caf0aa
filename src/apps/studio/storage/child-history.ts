import type { HistoryRecord } from '../../../core/journal/records.ts';
import { BrowserStore } from '../../../core/journal/store.ts';
import { withTimeout } from '../../../core/util/timeout.ts';
import type { LocalStudy } from '../../../platform/client/studies.ts';
import { onceEach } from '../../../platform/study/next-session.ts';
import { cachedHistory } from '../../../platform/sync/history-cache.ts';
import { ServerArchive } from '../../../platform/sync/server-archive.ts';

const TIMEOUT_MS = 2500;

/** Reads what the server and this browser know of a child's past. What is out of reach is left out. */
export function historyReader(study: LocalStudy): (participant: string) => Promise<HistoryRecord[]> {
  const [store, server] = [new BrowserStore(study.storage), study.isServed ? new ServerArchive(study.id) : undefined];
  return async (participant) => {
    const [here, there] = await Promise.all([
      withTimeout(store.history(participant), TIMEOUT_MS).catch(() => []),
      server?.history(participant, TIMEOUT_MS).catch(() => cachedHistory(study.id, participant)),
    ]);
    return onceEach([...here, ...(there?.records ?? []), ...(there?.sessionRecords ?? [])]);
  };
}
