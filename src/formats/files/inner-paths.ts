import { folderOf } from './content.ts';

/** The addresses by which one file in an EPUB or a workbook names another. */

/** Unlike `decodeURIComponent`, it leaves a stray `%` as it is. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (byte) => Number.parseInt(byte, 16))),
  );
}

/** The path that `address` means in the file `from`. It cannot lead above the archive's top. */
export function resolvePath(address: string, from: string): string {
  const parts: string[] = [];
  for (const part of ((address.startsWith('/') ? '' : folderOf(from)) + address).split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}
