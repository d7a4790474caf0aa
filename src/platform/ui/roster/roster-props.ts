import type { HistoryRecord } from '../../../core/journal/records.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { RosterCopy } from '../../client/roster-copy.ts';
import type { Visit } from '../../study/next-session.ts';

export interface RosterProps {
  copy: RosterCopy;
  /** Each participant's last sitting. */
  lastVisits: Map<string, Visit>;
  /** Each record once. */
  historyOf(participant: string): Promise<HistoryRecord[]>;
  content: Content;
  /** Hears what was done, in a sentence. */
  onDone(text: string): void;
}

/** Says that a change has yet to reach the server, when it has. */
export function withSendingNote(copy: RosterCopy, text: string): string {
  if (!copy.study.isServed || copy.pending.length === 0) return text;
  return copy.isServerDiskFault
    ? `${text} It waits on this device, as the server could not store it: ${copy.problem}.`
    : `${text} The server gets it when it is in reach.`;
}
