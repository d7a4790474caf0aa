import { rename, rm, stat, writeFile } from 'node:fs/promises';
import type { RunName } from '../../core/journal/archive.ts';
import { type AttachmentRecord, isAttachment, type RunAttachment } from '../../core/journal/attachments.ts';
import { type Spans, spansOf, without } from '../../core/journal/spans.ts';
import { randomId } from '../../core/util/random-id.ts';
import type { DataFolder } from './data-folder.ts';
import { draftOf, ifMissing } from './disk.ts';
import { failedAt } from './disk-faults.ts';

/** Takes attachments into the data folder, and says which it has. */

export async function findAttachment(
  data: DataFolder,
  run: RunName,
  seq: number,
): Promise<AttachmentRecord | undefined> {
  for await (const batch of data.read(run)) {
    const record = batch.filter(isAttachment).find((each) => each.seq === seq);
    if (record) return record;
  }
  return undefined;
}

/** Resolves when the file is on the disk, or has been dropped because its participant is deleted. */
export async function storeAttachment(data: DataFolder, record: AttachmentRecord, bytes: Uint8Array): Promise<void> {
  const path = data.attachmentFile(record, record.seq);
  const draft = draftOf(`${path}.${randomId(4)}`);
  // The slow part is done outside the lock, so that no tablet's records wait for it.
  const drafted = writeFile(draft, bytes, { flush: true, mode: 0o600 });
  await drafted.catch(() => undefined);
  try {
    await data.exclusively(async () => {
      if ((await data.deleted()).includes(record.participant)) return;
      await drafted.then(() => rename(draft, path)).catch(failedAt(path));
    });
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** The records that the folder holds of each run. One whose attachment the tablet must still send does not count. */
export async function heldWithFiles(
  data: DataFolder,
  runs: readonly (RunName & { attachments?: Pick<RunAttachment, 'seq' | 'size'>[] })[],
): Promise<Spans[]> {
  const held: Spans[] = [];
  // One run at a time, so that a tablet with thousands does not queue them all ahead of another's upload.
  for (const run of runs) {
    const records = await data.held(run);
    const lacking = [];
    for (const file of run.attachments ?? []) {
      const found = await stat(data.attachmentFile(run, file.seq)).catch(ifMissing(undefined));
      if (found?.size !== file.size) lacking.push(file);
    }
    held.push(without(records, spansOf(lacking)));
  }
  return held;
}
