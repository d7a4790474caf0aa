import type { StoredRun } from '../../core/journal/database.ts';
import { hasSeq } from '../../core/journal/spans.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { ServerArchive } from './server-archive.ts';

export function unsentAttachments({ attachments = [], backedUp }: StoredRun): NonNullable<StoredRun['attachments']> {
  return attachments.filter(({ seq }) => !hasSeq(backedUp, seq));
}

/** Uploads the files that the server lacks, and gives the first failure, if any. One bad file holds up no other. */
export async function sendAttachments(
  store: BrowserStore,
  server: Pick<ServerArchive, 'uploadAttachment'>,
  runs: readonly StoredRun[],
  isInReach: () => boolean,
): Promise<string | undefined> {
  let problem: string | undefined;
  for (const run of runs) {
    for (const file of unsentAttachments(run)) {
      if (!isInReach()) return problem;
      try {
        await server.uploadAttachment(run, file.seq, await store.attachment({ ...run, ...file }));
      } catch (error) {
        problem ??= `an attachment was not sent, as ${messageOf(error)}`;
      }
    }
  }
  return problem;
}
