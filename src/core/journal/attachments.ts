import * as v from 'valibot';
import { addToCrc } from '../util/crc32.ts';
import { COUNT, problemWith, TEXT } from '../util/shapes.ts';
import type { AttachmentEntry, RecordStamp } from './records.ts';
import type { StoredRecord } from './restore.ts';

/** An `attachment` record names a file, which is stored, backed up, exported and deleted with it. */

const MAX_MEGABYTES = 32;
export const MAX_ATTACHMENT_BYTES = MAX_MEGABYTES * 1024 * 1024;
export const ATTACHMENT_TOO_LARGE = `an attachment may be ${MAX_MEGABYTES} MB at most`;
export const ATTACHMENTS_FOLDER = 'attachments';

const MEDIA_TYPE = 'a media type, such as audio/webm';
const TYPE = v.pipe(TEXT, v.maxCodePoints(200), v.regex(/^[\w.+-]+\/[\w.+-]+( *;[ -~]*)?$/, MEDIA_TYPE));
const NEW_ATTACHMENT = v.object({
  label: v.pipe(TEXT, v.maxCodePoints(100)),
  type: TYPE,
  bytes: v.instance(Uint8Array, 'a Uint8Array'),
});

export const ATTACHMENT_FIELDS = v.object({
  // Hiding a child's name can lengthen a label past the limit above.
  label: TEXT,
  type: TYPE,
  size: v.pipe(COUNT, v.maxValue(MAX_ATTACHMENT_BYTES)),
  digest: v.pipe(TEXT, v.regex(/^crc32:[\da-f]{8}$/, 'crc32: and 8 hexadecimal digits')),
});

/** What a node hands over. */
export interface NewAttachment extends Pick<AttachmentEntry, 'label' | 'type'> {
  bytes: Uint8Array;
}

export type AttachmentRecord = StoredRecord<AttachmentEntry>;

/** Enough to find a run's file, and to see that it is whole. */
export type RunAttachment = Pick<AttachmentRecord, 'seq' | 'size' | 'digest'>;

/** Any other type is exported as `.bin`, so that no attachment can be opened as a page or a program. */
const EXTENSIONS = new Map([
  ['audio/webm', 'webm'],
  ['audio/mp4', 'm4a'],
  ['audio/mpeg', 'mp3'],
  ['audio/ogg', 'ogg'],
  ['audio/wav', 'wav'],
  ['video/webm', 'webm'],
  ['video/mp4', 'mp4'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['application/json', 'json'],
  ['text/plain', 'txt'],
]);

export function isAttachment(record: StoredRecord): record is AttachmentRecord {
  return record.kind === 'attachment';
}

/** It detects damage, not forgery. The browser's own SHA-256 is missing on a plain-http page. */
function digestOf(bytes: Uint8Array): string {
  return `crc32:${addToCrc(0, bytes).toString(16).padStart(8, '0')}`;
}

export function isFileOf({ size, digest }: RunAttachment, bytes: Uint8Array): boolean {
  return bytes.length === size && digestOf(bytes) === digest;
}

/** Throws with the cause if it cannot be attached. */
export function checkedAttachment(file: NewAttachment): NewAttachment {
  const problem =
    problemWith(NEW_ATTACHMENT, file, 'it') ?? (file.bytes.length > MAX_ATTACHMENT_BYTES && ATTACHMENT_TOO_LARGE);
  if (problem) throw new Error(`It cannot attach that: ${problem}.`);
  return { label: file.label, type: file.type, bytes: file.bytes };
}

export function attachmentEntry({ label, type, bytes }: NewAttachment): AttachmentEntry {
  return { kind: 'attachment', label, type, size: bytes.length, digest: digestOf(bytes) };
}

/** Where an export has the file. A run's name may come from an imported journal, so it is made safe for a path. */
export function attachmentPath({ run, seq, type }: Pick<RecordStamp, 'run' | 'seq'> & { type: string }): string {
  const isPlain = /^[a-z\d][a-z\d-]{0,63}$/.test(run);
  const stem = isPlain ? run : `_${addToCrc(0, new TextEncoder().encode(run)).toString(16)}`;
  return `${ATTACHMENTS_FOLDER}/${stem}-${seq}.${EXTENSIONS.get(type.replace(/ *;.*/, '').toLowerCase()) ?? 'bin'}`;
}
