import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { loadOnce } from '../../core/util/once.ts';
import { randomId } from '../../core/util/random-id.ts';
import { fits, TEXT, VERSIONED } from '../../core/util/shapes.ts';
import { foldRoster } from '../../platform/study/fold-roster.ts';
import { type Roster, type RosterChange, withoutParticipants } from '../../platform/study/roster.ts';
import { changeProblem } from '../../platform/study/roster-change.ts';
import type { StudyName } from '../../platform/study/study-api.ts';
import { DataFolder, participantIn } from './data-folder.ts';
import { asLines, parseLines, parseOrUndefined, replaceFiles } from './disk.ts';
import { diskFaultOf, FolderFault, repairCommand } from './disk-faults.ts';
import { KeptFile } from './kept-file.ts';
import { tracesOf } from './traces.ts';

const STUDY_VERSION = 1;
/** What `study.json` holds. Its name may have been edited by hand, to a number for example. */
const STUDY_FILE = v.object({ id: v.pipe(TEXT, v.regex(/^\w+$/)), name: v.optional(v.unknown()) });

export const identityText = (study: StudyName): string => asLines([{ version: STUDY_VERSION, ...study }]);

export function newIdentity(): StudyName {
  return { id: randomId(8), name: `Study of ${new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' })}` };
}

/** What makes a data folder a study: its identity, in `study.json`, and its roster, in `roster.jsonl`. */
export class StudyFolder {
  readonly data: DataFolder;
  readonly root: string;
  readonly studyFile: KeptFile;
  readonly rosterFile: KeptFile;
  readonly tabletsFile: KeptFile;
  /** An empty file, which tells a study that has lost its roster from one that has had none. */
  readonly rosterMark: string;
  #wasRosterGone = false;

  constructor(root: string) {
    this.root = root;
    this.rosterMark = join(root, '.has-roster');
    this.data = new DataFolder(root);
    const { notices } = this.data;
    this.studyFile = new KeptFile(root, 'study.json', notices, {
      repairDoes: 'looks in the records for the id by which tablets know this study',
    });
    this.tabletsFile = new KeptFile(root, 'tablets.json', notices, {
      repairDoes: 'makes every tablet scan the QR code again, so that none that was unpaired gets back in',
    });
    this.rosterFile = new KeptFile(root, 'roster.jsonl', notices, {
      stillWanted: async (lines) => {
        const deleted: unknown[] = lines.length > 0 ? await this.data.deleted() : [];
        return lines.filter((line) => !deleted.includes(participantIn(parseOrUndefined(line))));
      },
    });
  }

  get keptFiles(): KeptFile[] {
    return [this.studyFile, this.data.deletedFile, this.rosterFile, this.tabletsFile];
  }

  /** A folder gets its identity when it is first needed, and keeps it wherever it is copied. */
  readonly identity = loadOnce(
    async (): Promise<StudyName> =>
      (await this.savedIdentity()) ??
      this.data.exclusively(async () => {
        const known = await this.savedIdentity();
        if (known) return known;
        const made = newIdentity();
        await this.data.create();
        await this.studyFile.write(identityText(made));
        return made;
      }),
  );

  /** Undefined for a folder that is new, or from before studies had an identity. */
  async savedIdentity(): Promise<StudyName | undefined> {
    // study.json is written before the roster or tablets.json, so look for those first: another process may be writing.
    const hadOne = [this.rosterFile, this.tabletsFile].some(({ path }) => existsSync(path));
    const text = await this.studyFile.read();
    if (text === undefined && hadOne) throw this.studyFile.lost('missing');
    if (text === undefined) return undefined;
    const saved = parseOrUndefined(text);
    if (fits(VERSIONED, saved) && saved.version !== STUDY_VERSION)
      throw new FolderFault(`${this.studyFile.path} is from a newer Opal Tablet. Use that one with this folder.`);
    if (fits(STUDY_FILE, saved)) return { id: saved.id, name: String(saved.name) };
    throw this.studyFile.lost('damaged');
  }

  /** It writes nothing, so it also reads a folder that is read-only or from before studies had an identity. */
  async roster(): Promise<Roster> {
    return foldRoster((await this.savedIdentity()) ?? { id: '', name: '' }, await this.changes());
  }

  async changes(): Promise<RosterChange[]> {
    await this.isRosterGone();
    const changes = parseLines(await this.rosterFile.read());
    const problem = changes.map(changeProblem).find(Boolean);
    if (problem)
      throw new FolderFault(
        `${this.rosterFile.path} cannot be read: ${problem}. Use a newer Opal Tablet, or restore the file.`,
      );
    return withoutParticipants(changes as RosterChange[], await this.data.deleted());
  }

  /** Whether the roster and its spare have both been removed. A notice says so until there is a roster again. */
  async isRosterGone(): Promise<boolean> {
    const isGone = existsSync(this.rosterMark) && (await this.rosterFile.read()) === undefined;
    const notice = `${this.rosterFile.path} and its spare are missing, so no child has a name or a condition. Restore it from a backup of the folder, or let every tablet and console reach the server, as they send back what they hold. To go on without it, run ${repairCommand(this.root)}`;
    if (isGone !== this.#wasRosterGone) this.data.notices.set('roster', isGone ? notice : undefined);
    this.#wasRosterGone = isGone;
    return isGone;
  }

  /** Stores the changes that are new, unless their participant is deleted. It stores all of those, or none. */
  async add(changes: readonly RosterChange[]): Promise<void> {
    await this.identity();
    if ((await this.lacking(changes)).length === 0) return;
    await this.data.exclusively(async () => {
      const fresh = await this.lacking(changes);
      await this.rewrite((present) => [...present, ...fresh]);
    });
  }

  /** Replaces the roster's changes with what `merge` makes of them, whole or not at all, while nothing else writes. */
  async rewrite(merge: (present: RosterChange[]) => readonly RosterChange[]): Promise<void> {
    await this.identity();
    await this.data.exclusively(async () => {
      const present = await this.changes();
      const text = asLines(withoutParticipants(merge([...present]), await this.data.deleted()));
      if (text !== asLines(present)) await replaceFiles([...this.rosterFile.filesFor(text), [this.rosterMark, '']]);
    });
  }

  /** The changes that `add` would store. */
  async lacking(changes: readonly RosterChange[]): Promise<RosterChange[]> {
    const known = new Set((await this.changes()).map(({ id }) => id));
    return withoutParticipants(changes, await this.data.deleted()).filter(({ id }) => !known.has(id) && known.add(id));
  }

  /**
   * Deletes participants' records, and their rows of the roster with every name they ever had, from the folder and
   * from any copies in it. On a full disk it changes nothing. Gives all deleted.
   */
  async delete(participants: readonly string[]): Promise<string[]> {
    const before = await this.data.deleted();
    // Every sync comes here, and most have no new deletion. Those must work on a disk that takes no writes.
    if (participants.every((name) => before.includes(name))) return before;
    try {
      return await this.#erase(participants);
    } catch (error) {
      const now = await this.data.deleted();
      const fault = diskFaultOf(error);
      if (!fault || !participants.every((name) => now.includes(name))) throw error;
      throw new FolderFault(`The deletion is recorded, but some files are still to be removed. ${fault}`);
    }
  }

  /** Removes what is left of deleted participants, after a crash or in a copy that has arrived since. */
  async finishDeletions(): Promise<void> {
    const deleted = await this.data.deleted();
    if (deleted.length === 0) return;
    const { rewrites, removals } = await tracesOf(this, deleted);
    if (rewrites.length + removals.length > 0 || (await this.data.hasRecordsOfDeleted())) await this.#erase([]);
  }

  #erase(participants: readonly string[]): Promise<string[]> {
    return this.data.exclusively(async () => {
      const traces = await tracesOf(this, [...(await this.data.deleted()), ...participants]);
      const deleted = await this.data.delete(participants, traces.rewrites);
      await traces.remove();
      return deleted;
    });
  }
}
