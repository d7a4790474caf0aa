import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { collect } from '../../core/journal/archive.ts';
import { toLines } from '../../core/journal/lines.ts';
import { Damage, readLines } from '../../core/journal/read-lines.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import { addSeq, type Spans, sizeOf, without } from '../../core/journal/spans.ts';
import { counted } from '../../core/util/counted.ts';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { appendLines, ifMissing, readText } from './disk.ts';

const NO_FILES = ',';

interface Known {
  /** The files' sizes and dates. A file that is overwritten with zeros keeps its size. */
  stamp: string;
  held: Spans;
}

const bySeq = (a: StoredRecord, b: StoredRecord): number => a.seq - b.seq;

async function* readFile(path: string, damage: Damage): AsyncGenerator<StoredRecord[]> {
  try {
    yield* readLines(createReadStream(path), damage, `${path} line`);
  } catch (error) {
    ifMissing(undefined)(error as NodeJS.ErrnoException);
  }
}

/** What a run's numbers show to be missing. Its records are numbered from 1. */
function gapsIn(held: Spans): string | undefined {
  const last = held.at(-1)?.[1];
  if (last === undefined) return 'has no record that can be read';
  const count = sizeOf(without([[1, last]], held));
  return count > 0 ? `lacks ${counted(count, 'record')}` : undefined;
}

/** One run on disk. Its file is in order, so that it can be streamed; the rare record that comes late has a second. */
export class RunFile {
  readonly #paths: [inOrder: string, late: string];
  /** Records are reported as held only when their write is over, as a full disk takes them back. */
  readonly #inTurn = oneAtATime();
  #known: Known | undefined;
  #lastLoss: { stamp: string; loss: string | undefined } | undefined;

  constructor(stem: string) {
    this.#paths = [`${stem}.jsonl`, `${stem}.late.jsonl`];
  }

  async *read(damage = new Damage()): AsyncGenerator<StoredRecord[]> {
    const late = (await collect(readFile(this.#paths[1], damage))).sort(bySeq);
    let last = -1;
    const once = (records: StoredRecord[]): StoredRecord[] =>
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

  /** As `read`. A run that is read to its end and found whole need not be read again by `loss`. */
  async *readAndCheck(damage: Damage): AsyncGenerator<StoredRecord[]> {
    const [stamp, damagedBefore] = [await this.#stamp(), damage.count];
    const held: Spans = [];
    for await (const batch of this.read(damage)) {
      for (const { seq } of batch) addSeq(held, seq);
      yield batch;
    }
    if (damage.count === damagedBefore && !gapsIn(held)) this.#lastLoss = { stamp, loss: undefined };
  }

  /** The sequence numbers of the run's records on the disk. */
  held(): Promise<Spans> {
    return this.#inTurn(() => this.#readHeld());
  }

  /** What shows that records are missing, such as "lacks 6 records". */
  async loss(): Promise<string | undefined> {
    const stamp = await this.#stamp();
    if (this.#lastLoss?.stamp !== stamp) this.#lastLoss = { stamp, loss: await this.#findLoss() };
    return this.#lastLoss.loss;
  }

  /** Adds the records that the run lacks, and gives their count. */
  append(records: readonly StoredRecord[]): Promise<number> {
    return this.#inTurn(async () => {
      const held = await this.#readHeld();
      const last = held.at(-1)?.[1] ?? -1;
      const fresh = records.filter(({ seq }) => addSeq(held, seq)).sort(bySeq);
      await appendLines(this.#paths[0], toLines(fresh.filter(({ seq }) => seq > last)));
      await appendLines(this.#paths[1], toLines(fresh.filter(({ seq }) => seq < last)));
      this.#known = { stamp: await this.#stamp(), held };
      return fresh.length;
    });
  }

  /** The run is read again only if something else has changed it. */
  async #readHeld(): Promise<Spans> {
    const stamp = await this.#stamp();
    if (this.#known?.stamp !== stamp) this.#known = { stamp, held: stamp === NO_FILES ? [] : await this.#readSpans() };
    return structuredClone(this.#known.held);
  }

  async #readSpans(damage?: Damage): Promise<Spans> {
    const held: Spans = [];
    for await (const batch of this.read(damage)) for (const { seq } of batch) addSeq(held, seq);
    return held;
  }

  async #findLoss(): Promise<string | undefined> {
    const damage = new Damage();
    const gaps = gapsIn(await this.#readSpans(damage));
    if (gaps) return gaps;
    // A damaged line in mid-file is no loss when the numbers have no gap: its record was sent again.
    return damage.count > 0 && !(await readText(this.#paths[0]))?.endsWith('\n') ? 'is cut short' : undefined;
  }

  async #stamp(): Promise<string> {
    const stamps = this.#paths.map((path) =>
      stat(path).then(({ size, mtimeMs }) => `${size} ${mtimeMs}`, ifMissing('')),
    );
    return String(await Promise.all(stamps));
  }

  /** Changes whenever either of its files does. */
  async sizes(): Promise<string> {
    return String(await Promise.all(this.#paths.map((path) => stat(path).then(({ size }) => size, ifMissing(0)))));
  }
}
