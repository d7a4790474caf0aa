import type { FileEntry } from '@zip.js/zip.js';
import { quote } from '../../core/util/errors.ts';
import { sampleWords } from './read-text.ts';
import { decodeUtf8 } from './text.ts';

/** Lists a zip without loading it, since a tablet cannot hold a large one in memory, and unpacks one file at a time. */

export interface ZipEntry {
  name: string;
  /** Unpacked. No entry is ever allowed to give more. */
  size: number;
  crc: number;
  /** A warning that the encoding of its name was guessed. */
  doubt?: string;
  /** Gives the file to `take` piece by piece. An error that `take` throws stops it, and is thrown on. */
  unpack(take: (chunk: Uint8Array) => void): Promise<void>;
}

const MAX_DIRECTORY_BYTES = 64e6;
// Well above the limit on files, as folders and clutter count here.
const MAX_ENTRIES = 100_000;
// Each read of a Blob is a trip to another process, and a zip of pictures has thousands of small files.
const READ_AHEAD_BYTES = 256_000;
const [STORED, DEFLATED] = [0, 8];
// `asContentFolder` refuses unsafe paths, in plainer words than zip.js does.
const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

class Refusal extends Error {}

async function readDirectory(zip: Blob): Promise<FileEntry[]> {
  // This build of zip.js has no worker and no WebAssembly: it uses the platform's DecompressionStream.
  const { Reader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-custom.js');
  class LimitedReader extends Reader<Blob> {
    override size = zip.size;
    #ahead = { offset: 0, bytes: new Uint8Array() };

    override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
      if (Math.min(length, zip.size - offset) > MAX_DIRECTORY_BYTES)
        throw new Refusal('Its list of files is past the limit of 64 MB.');
      const end = Math.min(offset + length, zip.size);
      let ahead = this.#ahead;
      if (offset < ahead.offset || end > ahead.offset + ahead.bytes.length) {
        const piece = zip.slice(offset, Math.max(end, offset + READ_AHEAD_BYTES));
        ahead = { offset, bytes: new Uint8Array(await piece.arrayBuffer()) };
        this.#ahead = ahead;
      }
      return ahead.bytes.slice(offset - ahead.offset, end - ahead.offset);
    }
  }
  const files: FileEntry[] = [];
  // zip.js takes some 6 kB for each entry, so too many are refused at the first, by the total that it reports.
  let count = 0;
  const onprogress = (_index: number, total: number): void => {
    count = total;
  };
  try {
    for await (const entry of new ZipReader(new LimitedReader(zip), OPTIONS).getEntriesGenerator({ onprogress })) {
      if (count > MAX_ENTRIES) throw new Refusal('It is past the limit of 20,000 files.');
      if (entry.encrypted) throw new Refusal('It is protected by a password. Save it again without one.');
      if (entry.directory) continue;
      if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED)
        throw new Refusal(`${quote(entry.filename)} is not packed with Deflate. Zip it again.`);
      files.push(entry);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Error('It is cut short, damaged, or not the kind of file its name says.');
  }
  return files;
}

function entryOf(file: FileEntry, name: string, doubt?: string): ZipEntry {
  async function unpack(take: (chunk: Uint8Array) => void): Promise<void> {
    let failure: unknown = new Error(`${quote(name)} in it is damaged.`);
    let length = 0;
    const write = (chunk: Uint8Array): void => {
      length += chunk.length;
      if (length > file.uncompressedSize) throw failure;
      try {
        take(chunk);
      } catch (error) {
        failure = error;
        throw error;
      }
    };
    await file.getData(new WritableStream({ write })).catch(() => Promise.reject(failure));
  }
  return { name, size: file.uncompressedSize, crc: file.crc32 ?? 0, doubt, unpack };
}

/** Windows writes names in the computer's own code page, and the zip does not say which that is. */
function mayBeInCodePage({ rawFilename, bitFlag, extraFieldUnicodePath }: FileEntry): boolean {
  if (extraFieldUnicodePath?.valid || rawFilename.every((byte) => byte < 128)) return false;
  return !bitFlag?.languageEncodingFlag || decodeUtf8(rawFilename) === undefined;
}

async function entriesByGuess(files: readonly FileEntry[]): Promise<Map<FileEntry, ZipEntry>> {
  // Folders and endings in ASCII would outweigh the few letters that tell code pages apart.
  const words = files.flatMap(({ rawFilename }) => String.fromCharCode(...rawFilename).split(/[/.]/));
  const sample = [...new Set(words)].filter((word) => /\P{ASCII}/u.test(word)).join(' ');
  const page = (await import('./code-pages.ts')).guessCodePage(
    Uint8Array.from(sample, (byte) => byte.charCodeAt(0)),
    'zipNames',
  );
  const names = files.map(({ rawFilename }) => page.decode(rawFilename));
  const doubt = `The zip does not say how its file names are written, so they are read in the encoding ${page.name}, which gives ${sampleWords(names.join(' '))}. If that is wrong, zip the folder again with UTF-8 names, or import the folder itself.`;
  return new Map(files.map((file, index) => [file, entryOf(file, names[index] ?? '', doubt)]));
}

/** The files of a zip, without its folders. */
export async function listZip(zip: Blob): Promise<ZipEntry[]> {
  const files = await readDirectory(zip);
  const unmarked = files.filter(mayBeInCodePage);
  // A Mac writes UTF-8 without saying so. A short name in a code page can be valid UTF-8 too, so all are read alike.
  const isUtf8 = unmarked.every(({ rawFilename }) => decodeUtf8(rawFilename) !== undefined);
  const guessed = isUtf8 ? undefined : await entriesByGuess(unmarked);
  return files
    .map((file) => guessed?.get(file) ?? entryOf(file, file.filename))
    .filter(({ name }) => !name.endsWith('\\'));
}

export async function readEntry(entry: ZipEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(entry.size);
  let length = 0;
  await entry.unpack((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  return bytes;
}
