/** A connection to an IndexedDB database, opened when it is first needed. iOS drops connections at will. */
export class DatabaseConnection<Database extends { close(): void }> {
  readonly #open: (onLost: () => void) => Promise<Database>;
  #opening: Promise<Database> | undefined;

  constructor(open: (onLost: () => void) => Promise<Database>) {
    this.#open = open;
  }

  /** The work must be idempotent, as a failure gets one more try on a new connection. */
  async use<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.#connect());
    } catch {
      this.close();
      return work(await this.#connect());
    }
  }

  close(): void {
    this.#opening?.then((database) => database.close()).catch(() => undefined);
    this.#opening = undefined;
  }

  #connect(): Promise<Database> {
    this.#opening ??= this.#open(() => this.close());
    return this.#opening;
  }
}
