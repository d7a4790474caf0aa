import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { DatabaseConnection } from '../../core/util/database-connection.ts';
import { checked } from '../../core/util/shapes.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import { restoreHistory } from '../client/restore.ts';
import { HISTORY_REPLY, type HistoryReply } from '../study/study-api.ts';

/** What the server last said of each child's past, for when it is out of reach. Losing it loses no record. */

interface CacheSchema extends DBSchema {
  histories: { key: [study: string, participant: string]; value: HistoryReply };
}

const TIMEOUT_MS = 3000;

const connection = new DatabaseConnection((onLost) =>
  openDB<CacheSchema>('opal-history-cache', 1, {
    upgrade: (database) => database.createObjectStore('histories'),
    blocking: onLost,
    terminated: onLost,
  }),
);

function withCache<Result>(work: (database: IDBPDatabase<CacheSchema>) => Promise<Result>): Promise<Result> {
  return withTimeout(connection.use(work), TIMEOUT_MS);
}

export function cachedHistory(study: string, participant: string): Promise<HistoryReply | undefined> {
  return withCache((database) => database.get('histories', [study, participant]))
    .then((stored) => stored && checked(HISTORY_REPLY, restoreHistory(stored), 'the history'))
    .catch(() => undefined);
}

export async function cacheHistory(study: string, participant: string, history: HistoryReply): Promise<void> {
  await withCache((database) => database.put('histories', history, [study, participant]));
}

const allOf = (study: string): IDBKeyRange => IDBKeyRange.bound([study], [study, []]);

export async function cachedParticipants(study: string): Promise<string[]> {
  const keys = await withCache((database) => database.getAllKeys('histories', allOf(study)));
  return keys.map(([, participant]) => participant);
}

/** With no participant, it forgets every history of the study. */
export function forgetHistory(study: string, participant?: string): Promise<void> {
  const key = participant === undefined ? allOf(study) : IDBKeyRange.only([study, participant]);
  return withCache((database) => database.delete('histories', key));
}
