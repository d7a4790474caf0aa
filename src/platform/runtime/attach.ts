import { attachmentEntry, checkedAttachment, type NewAttachment } from '../../core/journal/attachments.ts';
import type { Journal } from '../../core/journal/journal.ts';
import { storageFaultOf } from '../../core/util/database-connection.ts';
import type { Alerts } from '../client/alerts.ts';
import type { SessionWriter } from './session-writer.ts';

export interface AttachParts {
  journal: Journal;
  writer: Pick<SessionWriter, 'add' | 'runWriter'>;
  alerts: Pick<Alerts, 'report'>;
}

/** Stores the file first and its record second, so that no record names a file that could not be stored. */
export async function attach({ journal, writer, alerts }: AttachParts, file: NewAttachment): Promise<void> {
  const entry = attachmentEntry(checkedAttachment(file));
  const keepIn = (run: string): Promise<void> =>
    journal
      .keepFile({ ...entry, participant: writer.runWriter.identity.participant, run }, file.bytes)
      .catch((error) => {
        const text = `An attachment could not be stored: ${storageFaultOf(error)}.`;
        alerts.report('attachment', text, 'Play goes on without it. Free some space under Data after the session.');
        writer.add({ kind: 'log', text });
        throw new Error(text);
      });
  const { run } = writer.runWriter;
  await keepIn(run);
  writer.add(entry);
  // A file is found by its record's run, and a new sitting may have begun another meanwhile.
  if (writer.runWriter.run !== run) await keepIn(writer.runWriter.run);
  await journal.flush();
}
