import { addToCrc } from '../../core/util/crc32.ts';
import { quote } from '../../core/util/errors.ts';
import type { Unmarked } from './encodings/zip-names.ts';
import { decodeUtf8 } from './text.ts';

/** Lists a zip without loading it, since a tablet cannot hold a large one in memory, and unpacks one file at a time. */

export interface ZipEntry {
  name: string;
  /** Unpacked. No entry is ever allowed to give more. */
  size: number;
  crc: number;
  /** A warning, where the code page of its name is a doubtful guess. */
  doubt?: string;
  chunks(): AsyncGenerator<Uint8Array>;
}

const SIGNATURE = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50 };
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64 = 0xffffffff;
const MAX_DIRECTORY_BYTES = 64e6;
// Well above the limit on files, as folders and clutter count here.
const MAX_ENTRIES = 200_000;
const USUAL_HEADER_BYTES = 512;
const READ_BYTES = 1 << 20;
// Deflate can grow a thousandfold, so it is fed in small bites.
const INFLATE_BYTES = 1 << 14;
const MOST_INFLATED_AT_ONCE = 1 << 24;
const FIELD = { zip64: 1, unicodePath: 0x7075 };
const UTF8_FLAG = 1 << 11;

/** Only in Node, where it is many times as quick. */
const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');

interface Extent {
  size: number;
  packed: number;
  offset: number;
}

async function viewOf(zip: Blob, start: number, length: number): Promise<DataView> {
  return new DataView(await zip.slice(start, start + length).arrayBuffer());
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function readDirectory(zip: Blob): Promise<DataView> {
  const tail = await viewOf(zip, Math.max(0, zip.size - END_BYTES - LONGEST_COMMENT - 20), zip.size);
  let end = tail.byteLength - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURE.end) end -= 1;
  let [length, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= 20 && tail.getUint32(end - 20, true) === SIGNATURE.locator64) {
    const end64 = await viewOf(zip, uint64(tail, end - 12), 56);
    [length, start] = [uint64(end64, 40), uint64(end64, 48)];
  }
  if (start + length > zip.size) throw new RangeError();
  if (length > MAX_DIRECTORY_BYTES) throw new Error('Its list of files is past the limit of 64 MB.');
  return viewOf(zip, start, length);
}

/** The data of one of an entry's extra fields. */
function findField(extra: DataView, id: number): DataView | undefined {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4);
    if (extra.getUint16(at, true) === id) return new DataView(extra.buffer, extra.byteOffset + at + 4, length);
  }
  return undefined;
}

/** A program that renames an entry may leave this field as it was, so it holds a checksum of the name that it goes with. */
function unicodePath(extra: DataView, name: Uint8Array): string | undefined {
  const field = findField(extra, FIELD.unicodePath);
  if (!field || field.byteLength <= 5 || field.getUint32(1, true) !== addToCrc(0, name)) return undefined;
  return decodeUtf8(new Uint8Array(field.buffer, field.byteOffset + 5, field.byteLength - 5));
}

/** The unpacked size, packed size and offset of an entry, any of which may have moved to its zip64 field. */
function readExtent(directory: DataView, at: number, extra: DataView): number[] {
  const field = findField(extra, FIELD.zip64);
  let moved = 0;
  return [24, 20, 42].map((offset) => {
    const value = directory.getUint32(at + offset, true);
    return value === IN_ZIP64 && field ? uint64(field, 8 * moved++) : value;
  });
}

async function* unpack(zip: Blob, { size, packed, offset }: Extent, isDeflated: boolean): AsyncGenerator<Uint8Array> {
  // Each read of a picked file is slow, so a small entry comes in one with its header.
  const header = await viewOf(zip, offset, USUAL_HEADER_BYTES + (packed < READ_BYTES ? packed : 0));
  const headerBytes = 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const start = offset + headerBytes;
  const isInHand = headerBytes + packed <= header.byteLength;
  if (start + packed > zip.size) throw new RangeError();
  if (zlib && isDeflated && isInHand && size > 0 && size <= MOST_INFLATED_AT_ONCE) {
    yield zlib.inflateRawSync(new Uint8Array(header.buffer, headerBytes, packed), { maxOutputLength: size });
    return;
  }
  const out: Uint8Array[] = [];
  const inflate = isDeflated ? new (await import('fflate')).Inflate((chunk) => out.push(chunk)) : undefined;
  for (let read = 0; read < packed; read += READ_BYTES) {
    const length = Math.min(READ_BYTES, packed - read);
    const bytes = isInHand
      ? new Uint8Array(header.buffer, headerBytes + read, length)
      : new Uint8Array((await viewOf(zip, start + read, length)).buffer);
    if (!inflate) yield bytes;
    for (let fed = 0; inflate && fed < bytes.length; fed += INFLATE_BYTES) {
      inflate.push(bytes.subarray(fed, fed + INFLATE_BYTES), read + fed + INFLATE_BYTES >= packed);
      yield* out.splice(0);
    }
  }
}

function entryAt(
  zip: Blob,
  directory: DataView,
  at: number,
): { entry: ZipEntry; bytes: Uint8Array; isMarked: boolean; next: number } {
  if (directory.getUint32(at, true) !== SIGNATURE.entry) throw new RangeError();
  const field = (offset: number): number => directory.getUint16(at + offset, true);
  const bytes = new Uint8Array(directory.buffer, at + 46, field(28));
  const [extraAt, method, crc] = [at + 46 + field(28), field(10), directory.getUint32(at + 16, true)];
  const extra = new DataView(directory.buffer, extraAt, field(30));
  const [size = 0, packed = 0, offset = 0] = readExtent(directory, at, extra);
  const marked = unicodePath(extra, bytes) ?? (field(8) & UTF8_FLAG ? decodeUtf8(bytes) : undefined);
  const entry: ZipEntry = { name: marked ?? new TextDecoder().decode(bytes), size, crc, chunks };
  if (field(8) & 1) throw new Error('It is protected by a password. Save it again without one.');
  if (method !== 0 && method !== 8) throw new Error(`${quote(entry.name)} is not packed with Deflate. Zip it again.`);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let [length, sum] = [0, 0];
    try {
      for await (const chunk of unpack(zip, { size, packed, offset }, method === 8)) {
        length += chunk.length;
        if (length > size) break;
        sum = zlib ? zlib.crc32(chunk, sum) : addToCrc(sum, chunk);
        yield chunk;
      }
    } catch {
      length = -1;
    }
    if (length !== size || sum !== crc) throw new Error(`${quote(entry.name)} in it is damaged.`);
  }
  return { entry, bytes, isMarked: marked !== undefined, next: extraAt + field(30) + field(32) };
}

/** The files of a zip, without its folders. `textIn` gives text that may name them, should their code page have to be guessed. */
export async function listZip(zip: Blob, textIn?: (entries: ZipEntry[]) => Promise<string>): Promise<ZipEntry[]> {
  try {
    const directory = await readDirectory(zip);
    const entries: ZipEntry[] = [];
    const unmarked: Unmarked[] = [];
    for (let at = 0; at < directory.byteLength; ) {
      const { entry, bytes, isMarked, next } = entryAt(zip, directory, at);
      if (entries.push(entry) > MAX_ENTRIES) throw new Error('It is past the limit of 20,000 files.');
      if (!isMarked && bytes.some((byte) => byte > 127)) unmarked.push({ entry, bytes });
      at = next;
    }
    // A Mac writes UTF-8 without saying so.
    if (unmarked.some(({ bytes }) => decodeUtf8(bytes) === undefined))
      await (await import('./encodings/zip-names.ts')).decodeNames(unmarked, await textIn?.(entries));
    return entries.filter(({ name }) => !/[/\\]$/.test(name));
  } catch (error) {
    throw error instanceof RangeError
      ? new Error('It is cut short, damaged, or not the kind of file its name says.')
      : error;
  }
}

export async function readEntry(entry: ZipEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(entry.size);
  let length = 0;
  for await (const chunk of entry.chunks()) {
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes;
}
