import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { collect } from '../../core/journal/archive.ts';
import { toLines } from '../../core/journal/lines.ts';
import { Damage, readLines } from '../../core/journal/read-lines.ts';
import type { JournalRecord } from '../../core/journal/records.ts';
import { addSeq, type Spans } from '../../core/journal/spans.ts';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { appendLines, ifMissing } from './disk.ts';

const NO_FILES = '0,0';

const bySeq = (a: JournalRecord, b: JournalRecord): number => a.seq - b.seq;

async function* readFile(path: string, damage: Damage): AsyncGenerator<JournalRecord[]> {
  try {
    yield* readLines(createReadStream(path), damage, `${path} line`);
  } catch (error) {
    ifMissing(undefined)(error as NodeJS.ErrnoException);
  }
}

/** One run on disk. Its file is in order, so that it can be streamed; the rare record that comes late has a second. */
export class RunFile {
  readonly #paths: [inOrder: string, late: string];
  /** Records are reported as held only when their write is over, as a full disk takes them back. */
  readonly #inTurn = oneAtATime();
  #known: { sizes: string; held: Spans } | undefined;

  constructor(stem: string) {
    this.#paths = [`${stem}.jsonl`, `${stem}.late.jsonl`];
  }

  async *read(damage = new Damage()): AsyncGenerator<JournalRecord[]> {
    const late = (await collect(readFile(this.#paths[1], damage))).sort(bySeq);
    let last = -1;
    const once = (records: JournalRecord[]): JournalRecord[] =>
      records.filter(({ seq }) => {
        const isNew = seq > last;
        if (isNew) last = seq;
        return isNew;
      });
    for await (const batch of readFile(this.#paths[0], damage)) {
      const due = late.findIndex(({ seq }) => seq > (batch.at(-1)?.seq ?? 0));
      yield once([...batch, ...late.splice(0, due < 0 ? late.length : due)].sort(bySeq));
    }
    if (late.length > 0) yield once(late);
  }

  /** Which records it has. */
  held(): Promise<Spans> {
    return this.#inTurn(() => this.#readHeld());
  }

  /** Adds those that it lacks, and says how many they were. */
  append(records: readonly JournalRecord[]): Promise<number> {
    return this.#inTurn(async () => {
      const held = await this.#readHeld();
      const last = held.at(-1)?.[1] ?? -1;
      const fresh = records.filter(({ seq }) => addSeq(held, seq)).sort(bySeq);
      await appendLines(this.#paths[0], toLines(fresh.filter(({ seq }) => seq > last)));
      await appendLines(this.#paths[1], toLines(fresh.filter(({ seq }) => seq < last)));
      this.#known = { sizes: await this.sizes(), held };
      return fresh.length;
    });
  }

  /** The run is read again only if something else has changed it. */
  async #readHeld(): Promise<Spans> {
    const sizes = await this.sizes();
    if (this.#known?.sizes !== sizes) {
      const held: Spans = [];
      if (sizes !== NO_FILES) for await (const batch of this.read()) for (const { seq } of batch) addSeq(held, seq);
      this.#known = { sizes, held };
    }
    return structuredClone(this.#known.held);
  }

  /** Changes whenever either of its files does. */
  async sizes(): Promise<string> {
    return String(await Promise.all(this.#paths.map((path) => stat(path).then(({ size }) => size, ifMissing(0)))));
  }
}
