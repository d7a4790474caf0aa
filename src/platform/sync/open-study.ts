import * as v from 'valibot';
import { withUnwritten } from '../../core/journal/archive.ts';
import { BrowserStore } from '../../core/journal/store.ts';
import { UnwrittenStore } from '../../core/journal/unwritten-store.ts';
import { TEXT } from '../../core/util/shapes.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import { answerIn, askServer } from '../client/data-requests.ts';
import { RosterCopy } from '../client/roster-copy.ts';
import { setToken } from '../client/server.ts';
import { localStore } from '../client/stored.ts';
import { chooseStudy, type LocalStudy } from '../client/studies.ts';
import type { StudyName, TabletReport } from '../study/study-api.ts';
import { ServerArchive } from './server-archive.ts';

const CHECK_TIMEOUT_MS = 5000;

/** Whether the tablet has stored nothing on its own, or the server holds some of what it has. */
export async function belongsToServer(own: LocalStudy, served: StudyName): Promise<boolean> {
  const store = new BrowserStore(own.storage);
  const check = async (): Promise<boolean> => {
    const unwritten = new UnwrittenStore(localStore(), own.storage, '').adopt().flatMap(({ records }) => records);
    const [runs, deleted] = await Promise.all([withUnwritten(store, unwritten).runs(), store.deleted()]);
    if (runs.length === 0) return deleted.length + new RosterCopy(own, undefined, '').pending.length === 0;
    const { held } = await new ServerArchive(served.id).sync([], runs);
    return held.some((spans) => spans.length > 0);
  };
  // When in doubt they stay apart, and the adult is asked.
  return withTimeout(check(), CHECK_TIMEOUT_MS)
    .catch(() => false)
    .finally(() => store.close());
}

/** A token of its own can be withdrawn without unpairing every other tablet. */
export async function tradeToken(served: StudyName, report: TabletReport): Promise<void> {
  const response = await askServer(served.id, 'pair', { body: report, timeoutMs: CHECK_TIMEOUT_MS });
  const { token } = await answerIn(response, v.object({ token: TEXT }));
  setToken(token, 'tablet');
}

/** The study that a console or the studio works in. A tablet in the same browser is left in its own. */
export async function visitStudy(served: StudyName | undefined): Promise<LocalStudy> {
  return (await chooseStudy(served, async (own) => served !== undefined && belongsToServer(own, served), true)).study;
}
