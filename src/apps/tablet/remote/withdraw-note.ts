import type { Journal } from '../../../core/journal/journal.ts';
import type { Entry } from '../../../core/journal/records.ts';
import type { BrowserStore } from '../../../core/journal/store.ts';
import { type Controls, isSameSession } from '../../../platform/remote/protocol.ts';
import type { Session } from '../../../platform/runtime/session.ts';

/** Records that a note of this session is taken back. It goes in the note's own sitting, which may be an earlier one. */
export async function withdrawNote(
  { run, seq }: Controls['withdraw'],
  { sitting, writer, settings }: Session,
  { journal, store }: { journal: Journal; store: BrowserStore },
): Promise<void> {
  const entry: Entry = { kind: 'withdrawal', note: { run, seq } };
  if (run === sitting.run) return writer.add(entry);
  await journal.flush();
  const noteRun = (await store.runs()).find((each) => each.run === run && isSameSession(each, settings));
  if (!noteRun) throw new Error('that note is not of the session that is on this tablet');
  if (noteRun.sitting === sitting.identity.sitting) writer.add(entry);
  else journal.begin({ ...sitting.identity, sitting: noteRun.sitting }).append(entry);
}
