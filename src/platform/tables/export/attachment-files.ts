import type { Archive } from '../../../core/journal/archive.ts';
import { type AttachmentRecord, attachmentPath } from '../../../core/journal/attachments.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';

export interface WrittenAttachments {
  /** The records whose files were written. */
  carried: AttachmentRecord[];
  /** A sentence for each file that was not. */
  warnings: string[];
}

/** Writes each record's file, one at a time. A file that cannot be read costs only itself. */
export async function writeAttachments(
  archive: Archive,
  records: readonly AttachmentRecord[],
  write: (path: string, bytes: Uint8Array) => Promise<unknown>,
): Promise<WrittenAttachments> {
  const written: WrittenAttachments = { carried: [], warnings: [] };
  for (const record of records) {
    const path = attachmentPath(record);
    const found = await archive.attachment(record).catch(messageOf);
    if (typeof found === 'string')
      written.warnings.push(`${path} of ${quote(record.participant)} is missing: ${found}.`);
    else {
      await write(path, found);
      written.carried.push(record);
    }
  }
  return written;
}
