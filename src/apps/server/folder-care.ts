import { existsSync } from 'node:fs';
import { access, constants } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { coalesced } from '../../core/util/coalesce.ts';
import type { FolderReport } from '../../platform/study/study-api.ts';
import { describeCopies } from './describe-copies.ts';
import { ifMissing, replaceFile } from './disk.ts';
import { explain } from './disk-faults.ts';
import { findCopies } from './find-copies.ts';
import { describeLostRecords } from './lost-records.ts';
import { readTablets } from './saved-tablets.ts';
import type { StudyFolder } from './study-folder.ts';

/** Throws, naming the file and the way out, for a folder that cannot be used until someone acts. */
export async function requireUsable(study: StudyFolder): Promise<void> {
  if (!(await study.data.exists())) return;
  await study.roster();
  await readTablets(study.tabletsFile);
}

/** Restores each small file from its spare, gives a spare to any that has none, and finishes deletions. */
export async function tidyFolder(study: StudyFolder): Promise<void> {
  const { data, keptFiles } = study;
  if (!(await data.exists())) return;
  await data.create();
  for (const file of keptFiles) if (!(await file.inspect()).isInStep) await data.exclusively(() => file.mend());
  if (existsSync(study.rosterFile.path) && !existsSync(study.rosterMark))
    await data.exclusively(() => replaceFile(study.rosterMark, ''));
  await study.finishDeletions();
}

/** A folder that is not there yet is judged by the one that it will be made in. */
async function requireWritable(folder: string): Promise<void> {
  const isThere = await access(folder, constants.W_OK).then(() => true, ifMissing(false));
  if (!isThere && dirname(folder) !== folder) await requireWritable(dirname(folder));
}

/** Looks after a data folder while it is served, and tells the terminal and the console what it finds. */
export class FolderCare {
  readonly #study: StudyFolder;
  readonly #log: (text: string) => void;
  readonly #told = new Map<string, string>();
  #loss: string | undefined;

  constructor(study: StudyFolder, log: (text: string) => void) {
    this.#study = study;
    this.#log = log;
  }

  /** Prints the folder's notices, now and as they come. */
  printNotices(): void {
    const { notices } = this.#study.data;
    for (const text of notices.all) this.#log(text);
    notices.added.listen(this.#log);
  }

  /** Mends what can be mended without asking. It never rejects. */
  readonly check = coalesced(async (): Promise<FolderReport> => {
    const { root, data } = this.#study;
    const problem = await this.#mend().then(() => undefined, explain);
    const copies = await findCopies(root).catch(() => []);
    // The first search for lost records reads every record, so the report does not wait for it.
    this.#lookForLoss().catch(() => undefined);
    const notices = data.notices.all.filter((text) => text !== problem);
    this.#tellOnce('problem', problem && `Warning: ${problem}`);
    this.#tellOnce('copies', describeCopies(root, copies));
    return { problem, notices, copies: copies.map(({ path }) => path) };
  });

  /** A notice that the operator has dismissed comes back only when the loss changes. */
  readonly #lookForLoss = coalesced(async () => {
    const loss = await describeLostRecords(this.#study.data);
    if (loss !== this.#loss) this.#study.data.notices.set('records', loss);
    this.#loss = loss;
  });

  async #mend(): Promise<void> {
    await requireUsable(this.#study);
    await requireWritable(join(resolve(this.#study.root), 'records'));
    await requireWritable(resolve(this.#study.root));
    await tidyFolder(this.#study);
  }

  #tellOnce(subject: string, text = ''): void {
    if (text !== '' && text !== this.#told.get(subject)) this.#log(text);
    this.#told.set(subject, text);
  }
}
