import { strToU8, Zip, ZipDeflate } from 'fflate';

/** Packs files as they are written, several at once, so that none is ever held unpacked. */
export class ZipWriter {
  readonly #files: ZipDeflate[] = [];
  readonly #zip = new Zip();
  readonly #packed = new Promise<Uint8Array[]>((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    this.#zip.ondata = (error, chunk, isLast) => {
      if (error) reject(error);
      else chunks.push(chunk);
      if (isLast) resolve(chunks);
    };
  });

  /** Gives the function that takes each piece of the file. */
  open(path: string): (piece: string | Uint8Array) => void {
    const file = new ZipDeflate(path, { level: 3 });
    this.#zip.add(file);
    this.#files.push(file);
    return (piece) => file.push(typeof piece === 'string' ? strToU8(piece) : piece);
  }

  finish(): Promise<Uint8Array[]> {
    for (const file of this.#files) file.push(new Uint8Array(), true);
    this.#zip.end();
    return this.#packed;
  }
}
