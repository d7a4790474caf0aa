import type { StoredRecord } from './restore.ts';

/** The journal as JSON Lines: in an exported file, in an upload, and on the server's disk. */

/** What a decoder gives for bytes that are not text. */
export const UNREADABLE = '\ufffd';

export function toLines(records: readonly StoredRecord[]): string {
  // Escaped, so that a bare one always means bytes that were not text.
  return records
    .map((record) => `${JSON.stringify(record)}\n`)
    .join('')
    .replaceAll(UNREADABLE, '\\ufffd');
}
