import type { StoredProgress } from '../../core/journal/restore.ts';
import { messageOf } from '../../core/util/errors.ts';
import { TEXT } from '../../core/util/shapes.ts';
import { Signal } from '../../core/util/signal.ts';
import { waitAtMost, withTimeout } from '../../core/util/timeout.ts';
import type { Content, ContentFile, Layer } from '../../formats/files/content.ts';
import type { Alerts } from '../client/alerts.ts';
import { savedSettings } from '../client/saved.ts';
import type { Parameters } from '../client/settings.ts';
import { Stored } from '../client/stored.ts';

const CONFIG_TIMEOUT_MS = 3000;
const HISTORY_TIMEOUT_MS = 30_000;
const lastConfig = new Stored('opal-config', 1, TEXT);

const loadReaders = () => import('./original-readers.ts');

/** Carries a running study over from the original's files in the content: its settings, and its children's history. */
export class OriginalStudy {
  readonly changed = new Signal();
  /** From `opal_config.txt`. */
  settings: Parameters = {};
  /** How many times history has been brought in. */
  imports = 0;
  readonly #store: (records: StoredProgress[]) => Promise<unknown>;
  readonly #alerts: Alerts;
  readonly #imported = new Set<string>();
  #content: Content | undefined;
  #configuring: Promise<void> = Promise.resolve();
  #importing: Promise<string | undefined> = Promise.resolve(undefined);

  constructor(store: (records: StoredProgress[]) => Promise<unknown>, alerts: Alerts) {
    this.#store = store;
    this.#alerts = alerts;
  }

  follow(content: Content): void {
    const own = content.layers.slice(0, -1);
    if (content === this.#content || (own.length === 0 && !this.#content)) return;
    this.#content = content;
    this.#configuring = this.#configuring.then(() => this.#configure(own));
    this.#importing = this.#importing.then(() => this.#importAll(own));
  }

  configured(): Promise<void> {
    return waitAtMost(this.#configuring, CONFIG_TIMEOUT_MS);
  }

  /** Rejects if a database is not in the journal, since a session at the wrong level would spoil a study. */
  async carriedOver(): Promise<void> {
    const own = this.#content?.layers.slice(0, -1) ?? [];
    this.#importing = this.#importing.then((problem) => problem && this.#importAll(own));
    const problem = await withTimeout(
      this.#importing,
      HISTORY_TIMEOUT_MS,
      "The original's database is still being read.",
    );
    if (problem) throw new Error(problem);
  }

  async addHistory(records: StoredProgress[]): Promise<void> {
    await this.#store(records);
    this.imports += 1;
    this.changed.emit();
  }

  async #configure(own: Layer[]): Promise<void> {
    let problem: string | undefined;
    try {
      this.settings = await (await loadReaders()).settingsIn(own);
      this.#overruleOlderSettings();
    } catch (error) {
      this.settings = {};
      problem = messageOf(error);
    }
    this.#alerts.report('opal config', problem, 'None of its settings is used.');
    this.changed.emit();
  }

  /** A new or changed file wins over what was typed before it came, and what is typed afterwards wins over the file. */
  #overruleOlderSettings(): void {
    const config = JSON.stringify(this.settings);
    if (config === '{}' || config === lastConfig.read()) return;
    lastConfig.write(config);
    const others = Object.entries(savedSettings.read() ?? {}).filter(([key]) => !(key in this.settings));
    savedSettings.write(Object.fromEntries(others));
  }

  /** Resolves with what went wrong, if anything did. */
  async #importAll(own: Layer[]): Promise<string | undefined> {
    const keyOf = ({ path, version }: ContentFile): string => `${version} ${path}`;
    let problem: string | undefined;
    try {
      for (const file of own.length > 0 ? await (await loadReaders()).databasesIn(own) : []) {
        if (this.#imported.has(keyOf(file))) continue;
        await this.addHistory(await (await loadReaders()).historyIn(file));
        this.#imported.add(keyOf(file));
      }
    } catch (error) {
      problem = messageOf(error);
    }
    const tip = "No child's session starts without that history. Copy the file again, or take it out of the content.";
    this.#alerts.report('database', problem, tip);
    return problem;
  }
}
