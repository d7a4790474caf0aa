import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../core/util/errors.ts';
import { loadOnce } from '../../core/util/once.ts';
import { fits, parseAs, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { appendLines, readText } from './disk.ts';
import type { StudyFolder } from './study-folder.ts';
import { ACCESS_DECISION } from './tablet-access.ts';

const LOG_VERSION = 1;

/** `folder` is the data folder that the deletion was made in, as a study may have been copied on purpose. */
const DECISION = v.variant('kind', [
  ...ACCESS_DECISION.options,
  v.object({ kind: v.literal('deleted'), participant: TEXT, folder: TEXT }),
]);
export type Decision = TypeOf<typeof DECISION>;

const THIS_VERSION = v.object({ version: v.literal(LOG_VERSION) });

/**
 * A study's deletions, pairings and limits, kept outside its data folder so that putting a copy back cannot undo them.
 * It holds ids, and no names. With no `home` folder, it lasts only while the server runs.
 */
export class DecisionLog {
  readonly #study: StudyFolder;
  readonly #home: string | undefined;
  readonly #log: (text: string) => void;

  constructor(study: StudyFolder, home: string | undefined, log: (text: string) => void) {
    this.#study = study;
    this.#home = home;
    this.#log = log;
  }

  readonly folder = loadOnce(() => realpath(this.#study.root));

  async all(): Promise<Decision[]> {
    return [...(await this.#load()).values()];
  }

  /** Never rejects for the log's own file: the decision has been carried out, and the devices hold it too. */
  async add(decisions: readonly Decision[]): Promise<void> {
    const known = await this.#load();
    const lines = decisions.map(
      (decision) => [JSON.stringify({ version: LOG_VERSION, ...decision }), decision] as const,
    );
    const fresh = lines.filter(([line]) => !known.has(line));
    for (const [line, decision] of fresh) known.set(line, decision);
    const path = await this.#path();
    if (path) await appendLines(path, fresh.map(([line]) => `${line}\n`).join('')).catch(this.#warn(path, 'written'));
  }

  readonly #load = loadOnce(async (): Promise<Map<string, Decision>> => {
    const path = await this.#path();
    const text = path && (await readText(path).catch(this.#warn(path, 'read')));
    const lines = (text || '').split(/\r?\n/).filter(Boolean);
    const whole = lines.flatMap((line) => {
      const decision: Decision | undefined = parseAs(DECISION, line);
      return decision && fits(THIS_VERSION, decision) ? [[line, decision] as const] : [];
    });
    if (path && whole.length < lines.length)
      this.#warn(path, 'read in full')('a line is damaged, or from a newer Opal Tablet');
    return new Map(whole);
  });

  async #path(): Promise<string | undefined> {
    return this.#home && join(this.#home, 'decisions', `${(await this.#study.identity()).id}.jsonl`);
  }

  #warn(path: string, verb: string): (error: unknown) => void {
    return (error) =>
      this.#log(
        `${path} cannot be ${verb}: ${messageOf(error)}. If a copy of the data folder is put back, some deletions and unpairings will wait for a tablet or console that has them.`,
      );
  }
}
