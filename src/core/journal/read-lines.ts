import { utf16Order } from '../util/utf16-order.ts';
import { UNREADABLE } from './lines.ts';
import type { StoredRecord } from './restore.ts';
import { recordProblem } from './validate.ts';

const LONGEST_LINE = 32_000_000;

/** Counts the lines that could not be read, and keeps the cause of the first. */
export class Damage {
  count = 0;
  first: string | undefined;

  note(place: string, cause: string): void {
    this.count += 1;
    this.first ??= `${place}: ${cause}`;
  }

  /** Empty when there is none. */
  describe(): string {
    if (this.count === 0) return '';
    return this.count === 1
      ? `1 line was left out (${this.first}).`
      : `${this.count} lines were left out (the first is ${this.first}).`;
  }
}

function parseLine(line: string): StoredRecord | string {
  if (line.includes(UNREADABLE)) return 'it is not UTF-8 text';
  try {
    const value = JSON.parse(line);
    return recordProblem(value) ?? value;
  } catch {
    return line.startsWith('{') ? 'it is cut short or damaged' : 'it is not a journal record';
  }
}

/** The good records of a stream, a batch at a time. A bad line costs only itself. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  damage: Damage,
  place = 'line',
): AsyncGenerator<StoredRecord[]> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  let number = 0;
  const parseAll = (lines: string[]): StoredRecord[] => {
    const records: StoredRecord[] = [];
    for (const raw of lines) {
      number += 1;
      // `trim` also takes the byte-order marks of files that were joined.
      const line = raw.trim();
      const parsed = line === '' || line === '\x1a' ? undefined : parseLine(line);
      if (typeof parsed === 'string') damage.note(`${place} ${number}`, parsed);
      else if (parsed) records.push(parsed);
    }
    return records;
  };
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(utf16Order(chunk) ?? 'utf-8');
    const lines = decoder.decode(chunk, { stream: true }).split(/\r\n|[\r\n]/);
    if (unfinished.length < LONGEST_LINE) lines[0] = unfinished + lines[0];
    else lines[0] = unfinished;
    unfinished = lines.pop() ?? '';
    const records = parseAll(lines);
    if (records.length > 0) yield records;
  }
  const last = parseAll([unfinished]);
  if (last.length > 0) yield last;
}

/** Safari cannot iterate a stream by itself. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
}
