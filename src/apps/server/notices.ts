import { join } from 'node:path';
import * as v from 'valibot';
import { coalesced } from '../../core/util/coalesce.ts';
import { counted, countedList } from '../../core/util/counted.ts';
import { messageOf } from '../../core/util/errors.ts';
import { loadOnce } from '../../core/util/once.ts';
import { FLAG, NUMBER, parseAs, type TypeOf } from '../../core/util/shapes.ts';
import { DELETION_QUESTION, type DeletionQuestion } from '../../platform/study/study-api.ts';
import { readText, replaceFile } from './disk.ts';

const NOTICES_VERSION = 1;
const MAX_QUESTIONS = 2000;

const COUNTED = v.optional(NUMBER);
/** What was put right after the data folder was found to be an older copy. */
const RESTORE_COUNTS = v.object({
  deletions: COUNTED,
  unpairings: COUNTED,
  limits: COUNTED,
  changes: COUNTED,
  /** Roster changes that a tablet sent back without a valid signature. */
  unverified: COUNTED,
  records: COUNTED,
});
type RestoreCounts = TypeOf<typeof RESTORE_COUNTS>;

const SAVED = v.object({
  version: v.literal(NOTICES_VERSION),
  restore: v.optional(RESTORE_COUNTS),
  /** A question that was answered with "keep" stays on the list, so that it is not asked again. */
  questions: v.array(v.object({ ...DELETION_QUESTION.entries, isKept: v.optional(FLAG) })),
});
type Saved = TypeOf<typeof SAVED>;

function describeRestore({ deletions, unpairings, limits, changes, records, unverified }: RestoreCounts): string {
  const applied = countedList([
    [deletions, 'deletion'],
    [unpairings, 'unpairing'],
    [limits, 'tablet limit'],
  ]);
  const returned = countedList([
    [changes, 'roster change'],
    [records, 'record'],
  ]);
  return [
    'The data folder was put back from an older copy, or has lost files.',
    applied && `Applied again: ${applied}.`,
    returned && `Sent back by tablets and consoles: ${returned}.`,
    unverified && `Left out, as they could not be verified: ${counted(unverified, 'roster change')}.`,
    'Let every tablet reach the server, then check the roster. What no device still holds cannot come back.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the operator has yet to see or decide, in `notices.json`. Each is printed in the terminal too. */
export class Notices {
  readonly #path: string;
  readonly #log: (text: string) => void;

  constructor(root: string, log: (text: string) => void) {
    this.#path = join(root, 'notices.json');
    this.#log = log;
  }

  async restore(): Promise<string | undefined> {
    const { restore } = await this.#load();
    return restore && describeRestore(restore);
  }

  async questions(): Promise<Saved['questions']> {
    return (await this.#load()).questions;
  }

  async noteRestore(counts: RestoreCounts): Promise<void> {
    const found = (Object.entries(counts) as [keyof RestoreCounts, number][]).filter(([, count]) => count > 0);
    if (found.length === 0) return;
    const saved = await this.#load();
    saved.restore ??= {};
    for (const [kind, count] of found) saved.restore[kind] = (saved.restore[kind] ?? 0) + count;
    this.#log(describeRestore(saved.restore));
    await this.#save();
  }

  async dismissRestore(): Promise<void> {
    (await this.#load()).restore = undefined;
    await this.#save();
  }

  async ask(question: DeletionQuestion): Promise<void> {
    const { questions } = await this.#load();
    if (questions.length >= MAX_QUESTIONS || questions.some(({ participant }) => participant === question.participant))
      return;
    questions.push(question);
    this.#log(`${question.cause} This study has not deleted them. Open the console to delete or keep them.`);
    await this.#save();
  }

  async keep(participant: string): Promise<void> {
    for (const question of await this.questions()) if (question.participant === participant) question.isKept = true;
    await this.#save();
  }

  readonly #load = loadOnce(async (): Promise<Saved> => {
    const text = await readText(this.#path);
    const saved = parseAs(SAVED, text ?? '');
    if (saved) return saved;
    if (text !== undefined) this.#log(`${this.#path} is damaged, so the console may ask again what you have answered.`);
    return { version: NOTICES_VERSION, questions: [] };
  });

  /** A notice that cannot be saved is still shown, and must not fail the backup that raised it. */
  readonly #save = coalesced(async () => {
    await replaceFile(this.#path, `${JSON.stringify(await this.#load(), null, 2)}\n`).catch((error) =>
      this.#log(`${this.#path} cannot be written: ${messageOf(error)}`),
    );
  });
}
