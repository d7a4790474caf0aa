import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { readSession, type SessionInfo } from '../../core/journal/archive.ts';
import { sittingsIn } from '../../core/journal/played.ts';
import { type HistoryRecord, isHistory } from '../../core/journal/records.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { anyObject, parseAs, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { outlineOf, type SessionOutline } from '../../platform/tables/summary/outline.ts';
import { Summary } from '../../platform/tables/summary/summary.ts';
import type { DataFolder } from './data-folder.ts';
import { ifMissing, namesIn } from './disk.ts';

const CACHE_FILE = 'sessions.cache.json';
// Raise it with any change to what an outline holds or how it is worked out.
const CACHE_VERSION = 6;

const INDEXED_SESSION = v.object({
  /** The runs that it was made from, and their sizes. */
  madeFrom: TEXT,
  outline: anyObject<SessionOutline>(),
  history: v.array(anyObject<HistoryRecord>()),
});
type IndexedSession = TypeOf<typeof INDEXED_SESSION>;

const CACHE = v.object({ version: v.literal(CACHE_VERSION), files: TEXT, sessions: v.array(INDEXED_SESSION) });

/**
 * Each sitting's outline and history, so that no page waits for a whole study's records to be read. It is kept in each
 * participant's folder, so it goes with their deletion, and is made again whenever it is missing or out of date.
 */
export class SessionIndex {
  readonly #data: DataFolder;
  readonly #outlines = new Map<string, { changedAt: number; reading: Promise<SessionOutline[]> }>();
  readonly #inTurn = oneAtATime();

  constructor(data: DataFolder) {
    this.#data = data;
    data.changed.listen((participant) => this.#outlines.delete(data.folderOf(participant)));
  }

  async outlines(): Promise<SessionOutline[]> {
    const all: SessionOutline[][] = [];
    // One at a time, so that a child whose session is starting need not queue behind all the others.
    for (const folder of await this.#data.participantFolders()) all.push(await this.#outlinesIn(folder));
    return all.sort(([a], [b]) => naturalOrder(a?.participant ?? '', b?.participant ?? '')).flat();
  }

  async of(participant: string): Promise<{ outlines: SessionOutline[]; history: HistoryRecord[] }> {
    const sessions = await this.#read(this.#data.folderOf(participant));
    return { outlines: sessions.map(({ outline }) => outline), history: sessions.flatMap(({ history }) => history) };
  }

  /** The folder's date shows what another process has stored there. */
  async #outlinesIn(folder: string): Promise<SessionOutline[]> {
    const changedAt = await stat(folder).then(({ mtimeMs }) => mtimeMs, ifMissing(0));
    const known = this.#outlines.get(folder);
    if (known?.changedAt === changedAt) return known.reading;
    const reading = this.#read(folder).then((all) => all.map(({ outline }) => outline));
    this.#outlines.set(folder, { changedAt, reading });
    reading.catch(() => this.#outlines.delete(folder));
    return reading;
  }

  #read(folder: string): Promise<IndexedSession[]> {
    return this.#inTurn(async () => {
      const path = join(folder, CACHE_FILE);
      const files = await describeFiles(folder);
      const cache = parseAs(CACHE, await readFile(path, 'utf8').catch(() => ''));
      if (files === '') return [];
      if (cache?.files === files) return cache.sessions;
      const sessions: IndexedSession[] = [];
      for (const info of await sittingsIn(this.#data, await this.#data.runsIn(folder))) {
        const madeFrom = String([info.id, ...(await Promise.all(info.runs.map((run) => this.#data.versionOf(run))))]);
        sessions.push(
          cache?.sessions.find((each) => each.madeFrom === madeFrom) ?? { madeFrom, ...(await this.#summarise(info)) },
        );
      }
      // It fails in a folder that is read-only or has just been deleted, and neither needs it.
      await writeFile(path, JSON.stringify({ version: CACHE_VERSION, files, sessions })).catch(() => undefined);
      return sessions;
    });
  }

  async #summarise(info: SessionInfo): Promise<Omit<IndexedSession, 'madeFrom'>> {
    const summary = new Summary(info);
    const history: HistoryRecord[] = [];
    for await (const batch of readSession(this.#data, info)) {
      for (const record of batch) summary.hear(record);
      history.push(...batch.filter(isHistory));
    }
    return { outline: outlineOf(summary), history };
  }
}

async function describeFiles(folder: string): Promise<string> {
  const names = (await namesIn(folder)).filter((name) => name.endsWith('.jsonl')).sort();
  const sizes = names.map((name) => stat(join(folder, name)).then(({ size }) => `${name} ${size}`, ifMissing('')));
  return String(await Promise.all(sizes));
}
