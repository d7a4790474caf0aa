import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isRecord } from '../messages/fields.ts';
import { changeProblem } from '../study/check-change.ts';
import { foldRoster } from '../study/fold-roster.ts';
import { type Roster, type RosterChange, withoutParticipants } from '../study/roster.ts';
import type { StudyName } from '../study/study-api.ts';
import { loadOnce } from '../util/once.ts';
import { oneAtATime } from '../util/one-at-a-time.ts';
import { randomId } from '../util/random-id.ts';
import { DataFolder } from './data-folder.ts';
import { appendLines, createFile, ifMissing, parseOrUndefined, replaceFile } from './disk.ts';

const STUDY_VERSION = 1;

/** What makes a data folder a study: its identity, in `study.json`, and its roster, in `roster.jsonl`. */
export class StudyFolder {
  readonly data: DataFolder;
  readonly root: string;
  readonly #rosterPath: string;
  readonly #inTurn = oneAtATime();

  constructor(root: string) {
    this.root = root;
    this.data = new DataFolder(root);
    this.#rosterPath = join(root, 'roster.jsonl');
  }

  /** A folder gets its identity when it is first needed, and keeps it wherever it is copied. */
  readonly identity = loadOnce(async (): Promise<StudyName> => {
    const known = await this.#savedIdentity();
    if (known) return known;
    const today = new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' });
    const made = { id: randomId(8), name: `Study of ${today}` };
    await this.data.create();
    await createFile(join(this.root, 'study.json'), `${JSON.stringify({ version: STUDY_VERSION, ...made })}\n`);
    return (await this.#savedIdentity()) ?? made;
  });

  /** It writes nothing, so it also reads a folder that is read-only or from before studies had an identity. */
  async roster(): Promise<Roster> {
    return foldRoster((await this.#savedIdentity()) ?? { id: '', name: '' }, await this.changes());
  }

  async changes(): Promise<RosterChange[]> {
    const text = await readFile(this.#rosterPath, 'utf8').catch(ifMissing(''));
    // A line that a crash cut short was never confirmed, so its sender sends it again.
    const changes = text
      .split('\n')
      .map(parseOrUndefined)
      .filter((value) => value !== undefined);
    const problem = changes.map(changeProblem).find(Boolean);
    if (problem)
      throw new Error(`${this.#rosterPath} cannot be read: ${problem}. Use a newer Opal Tablet, or restore the file.`);
    return withoutParticipants(changes as RosterChange[], await this.data.deleted());
  }

  /** Keeps those that are new and whose participant is not deleted. */
  add(changes: readonly RosterChange[]): Promise<void> {
    return this.#inTurn(async () => {
      await this.identity();
      const known = new Set((await this.changes()).map(({ id }) => id));
      const fresh = withoutParticipants(changes, await this.data.deleted()).filter(({ id }) => !known.has(id));
      await appendLines(this.#rosterPath, asLines(fresh));
    });
  }

  /** Deletes participants' records, and their rows of the roster with every name they ever had. Gives all deleted. */
  delete(participants: readonly string[]): Promise<string[]> {
    return this.#inTurn(async () => {
      const deleted = await this.data.delete(participants);
      const text = deleted.length > 0 ? await readFile(this.#rosterPath, 'utf8').catch(ifMissing('')) : '';
      if (deleted.some((name) => text.includes(`"participant":${JSON.stringify(name)}`)))
        await replaceFile(this.#rosterPath, asLines(await this.changes()));
      return deleted;
    });
  }

  async #savedIdentity(): Promise<StudyName | undefined> {
    const path = join(this.root, 'study.json');
    const text = await readFile(path, 'utf8').catch(ifMissing(undefined));
    if (text === undefined) return undefined;
    const saved = parseOrUndefined(text);
    if (isRecord(saved) && saved.version === STUDY_VERSION && typeof saved.id === 'string' && /^\w+$/.test(saved.id))
      return { id: saved.id, name: String(saved.name) };
    throw new Error(`${path} is damaged, or from a newer Opal Tablet. Restore it: tablets know their study by it.`);
  }
}

function asLines(changes: readonly RosterChange[]): string {
  return changes.map((change) => `${JSON.stringify(change)}\n`).join('');
}
