import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { anyObject, parseAs, VERSIONED } from '../../core/util/shapes.ts';
import { type FileText, ifMissing, readText, replaceFiles } from './disk.ts';
import { FolderFault, repairCommand } from './disk-faults.ts';
import type { FolderNotices } from './folder-notices.ts';

export const SPARE_FOLDER = 'spare';

export interface Reading {
  /** All that can be read, from the file and its spare. Undefined when there is neither. */
  text: string | undefined;
  /** What is wrong with the file itself. */
  fault?: 'missing' | 'cut short or damaged';
  /** The spare cannot make up for the fault. */
  isLost?: boolean;
  /** The file and its spare both hold exactly `text`. */
  isInStep: boolean;
}

interface Rules {
  /** What `opal repair` does when there is no spare. Without it, the lines that are left are used. */
  repairDoes?: string;
  /** Given the lines that only the spare has, picks those that the file should get back. */
  stillWanted?(lines: string[]): Promise<string[]>;
}

const isReadable = (line: string): boolean => parseAs(anyObject(), line) !== undefined;
const linesOf = (text = ''): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

const isWholeObject = (text = ''): boolean => parseAs(VERSIONED, text) !== undefined;

/**
 * One of a data folder's small files, which no tablet's upload could make again. It is written twice, the second time
 * under `spare/`, so that a file which is cut, emptied or removed is noticed and nothing is lost with it.
 */
export class KeptFile {
  readonly path: string;
  readonly sparePath: string;
  readonly #root: string;
  readonly #name: string;
  readonly #notices: FolderNotices;
  readonly #rules: Rules;
  #last: { stamp: string; reading: Reading } | undefined;

  constructor(root: string, name: string, notices: FolderNotices, rules: Rules) {
    this.path = join(root, name);
    this.sparePath = join(root, SPARE_FOLDER, name);
    this.#root = root;
    this.#name = name;
    this.#notices = notices;
    this.#rules = rules;
  }

  /** Undefined if it was never written. Throws if it is damaged and has no spare. */
  async read(): Promise<string | undefined> {
    const { text, fault, isLost } = await this.inspect();
    if (fault && isLost && this.#rules.repairDoes) throw this.lost(fault);
    return text;
  }

  /** The caller holds the folder's lock. */
  async write(text: string): Promise<void> {
    await replaceFiles(this.filesFor(text));
  }

  filesFor(text: string): FileText[] {
    return [
      [this.path, text],
      [this.sparePath, text],
    ];
  }

  lost(fault: string): FolderFault {
    const error = new FolderFault(
      `${this.path} is ${fault}. Restore it from a backup of the folder. If you have none, run ${repairCommand(this.#root)}, which ${this.#rules.repairDoes}.`,
    );
    return Object.assign(error, { isRepairable: true });
  }

  /** The files are read again only when one has changed. */
  async inspect(): Promise<Reading> {
    const stamps = [this.path, this.sparePath].map((path) =>
      stat(path).then(({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs], ifMissing('')),
    );
    const stamp = String(await Promise.all(stamps));
    if (this.#last?.stamp === stamp) return this.#last.reading;
    // The spare is written last, so reading it first never shows it ahead of the file.
    const spare = await readText(this.sparePath);
    const own = await readText(this.path);
    if (own === undefined && spare === undefined && existsSync(join(this.#root, `.${this.#name}.icloud`)))
      throw new FolderFault(`${this.path} is only in iCloud. In Finder, choose Download Now on its folder.`);
    const found = this.#name.endsWith('.jsonl') ? await this.#joinLines(own, spare) : this.#chooseObject(own, spare);
    const reading = { ...found, isInStep: found.text === own && found.text === spare };
    this.#last = { stamp, reading };
    this.#tellOf(reading);
    return reading;
  }

  /** Puts the file and its spare in step. The caller holds the folder's lock. */
  async mend(): Promise<void> {
    const { text, fault, isLost, isInStep } = await this.inspect();
    if (isInStep || text === undefined || (isLost && this.#rules.repairDoes)) return;
    await this.write(text);
    if (fault && !isLost)
      this.#notices.set(this.#name, `${this.path} was ${fault}. It has been restored from its spare copy.`);
  }

  #tellOf({ fault, isLost }: Reading): void {
    if (!fault || (isLost && this.#rules.repairDoes)) return;
    this.#notices.set(
      this.#name,
      isLost
        ? `${this.path} was ${fault}, so its last lines may be lost. Check that nothing is missing. If something is, restore the file from a backup, or enter it again.`
        : `${this.path} was ${fault}, so its spare copy is used. Starting the server restores it, and so does ${repairCommand(this.#root)}`,
    );
  }

  #chooseObject(own: string | undefined, spare: string | undefined): Omit<Reading, 'isInStep'> {
    if (isWholeObject(own) || (own === undefined && spare === undefined)) return { text: own };
    const fault = own === undefined ? 'missing' : 'cut short or damaged';
    return isWholeObject(spare) ? { text: spare, fault } : { text: own ?? spare, fault, isLost: true };
  }

  async #joinLines(own: string | undefined, spare: string | undefined): Promise<Omit<Reading, 'isInStep'>> {
    if (own === undefined && spare === undefined) return { text: undefined };
    const { stillWanted = async (lines) => lines, repairDoes } = this.#rules;
    // A cut line in the middle was closed after a crash, and nothing after it is lost. So only the last line counts.
    const endsWhole = (text: string | undefined): boolean => isReadable(linesOf(text).at(-1) ?? '');
    const [ownLines, spareLines] = [linesOf(own).filter(isReadable), linesOf(spare).filter(isReadable)];
    const has = new Set(ownLines);
    const lacking = await stillWanted(spareLines.filter((line) => !has.has(line)));
    const lines = lacking.length > 0 ? new Set([...spareLines, ...ownLines]) : has;
    const text = [...lines].map((line) => `${line}\n`).join('');
    // Deleting its only children rightly empties a roster.
    const isRightlyEmpty = own === '' && spare === '' && !repairDoes;
    if ((endsWhole(own) && lacking.length === 0) || isRightlyEmpty) return { text };
    const isLost = !endsWhole(spare) && !endsWhole(own);
    return { text, fault: own === undefined ? 'missing' : 'cut short or damaged', isLost };
  }
}
