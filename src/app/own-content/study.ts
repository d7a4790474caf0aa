import { Signal } from '../../bus/signal.ts';
import type { Content, ContentFile, Layer } from '../../content/content.ts';
import type { ProgressRecord } from '../../journal/records.ts';
import type { JournalStore } from '../../journal/store.ts';
import { messageOf } from '../../messages/errors.ts';
import type { Alerts } from '../alerts.ts';
import { savedSettings } from '../saved.ts';
import type { Parameters } from '../settings.ts';
import { Stored } from '../stored.ts';
import { within } from './patience.ts';

const CONFIG_PATIENCE_MS = 3000;
const HISTORY_PATIENCE_MS = 30_000;
const lastConfig = new Stored<string>('opal-config', 1);

const loadReaders = () => import('./study-readers.ts');

/** Carries a running study over from the original's files in the content: its settings, and its children's history. */
export class Study {
  readonly changed = new Signal();
  /** From `opal_config.txt`. */
  settings: Parameters = {};
  /** How many times history has been brought in. */
  imports = 0;
  readonly #store: JournalStore;
  readonly #alerts: Alerts;
  readonly #imported = new Set<string>();
  #content: Content | undefined;
  #configuring: Promise<void> = Promise.resolve();
  #importing: Promise<string | undefined> = Promise.resolve(undefined);

  constructor(store: JournalStore, alerts: Alerts) {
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
    return within(CONFIG_PATIENCE_MS, this.#configuring);
  }

  /** Rejects if a database is not in the journal, since a session at the wrong level would spoil a study. */
  async carriedOver(): Promise<void> {
    const own = this.#content?.layers.slice(0, -1) ?? [];
    this.#importing = this.#importing.then((problem) => problem && this.#importAll(own));
    const outcome = await within(HISTORY_PATIENCE_MS, Promise.all([this.#importing]));
    const [problem] = outcome ?? ["The original's database is still being read."];
    if (problem) throw new Error(problem);
  }

  async addHistory(records: ProgressRecord[]): Promise<void> {
    await this.#store.write(records, []);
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
    this.#alerts.set('opal config', problem ? { text: problem, tip: 'None of its settings is used.' } : undefined);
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
    this.#alerts.set('database', problem ? { text: problem, tip } : undefined);
    return problem;
  }
}
