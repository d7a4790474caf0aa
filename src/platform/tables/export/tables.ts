import { type Archive, readSession } from '../../../core/journal/archive.ts';
import { type AttachmentRecord, isAttachment } from '../../../core/journal/attachments.ts';
import { eventFields, isEvent } from '../../../core/journal/events.ts';
import { toLines } from '../../../core/journal/lines.ts';
import { joinedFromFirstNote } from '../../../core/journal/notes.ts';
import { sittingsIn } from '../../../core/journal/played.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { inRunOrder } from '../../../core/journal/run-order.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { outlineOf, type SessionOutline } from '../summary/outline.ts';
import { PlayClock } from '../summary/play-clock.ts';
import { endingAt, Summary } from '../summary/summary.ts';
import { ANSWERS_TABLE } from './answers-table.ts';
import { type Cell, cellsOf, type Table, toCsv } from './column.ts';
import { EVENTS_TABLE } from './events-table.ts';
import { NO_ROSTER, type PublicRoster, participantsTable } from './participants-table.ts';
import { QUESTIONS_TABLE } from './questions-table.ts';
import { SESSIONS_TABLE } from './sessions-table.ts';
import type { InSession } from './shared-columns.ts';

export const DATA_FILES = ['answers.csv', 'sessions.csv', 'events.csv', 'questions.csv', 'participants.csv'] as const;
export type DataFile = (typeof DATA_FILES)[number];

export const EXPORT_FILES = [...DATA_FILES, 'codebook.csv', 'journal.jsonl'] as const;
export type ExportFile = (typeof EXPORT_FILES)[number];
export type CsvFile = Exclude<ExportFile, 'journal.jsonl'>;

/** Takes each piece of a file in turn. A file with no sink is not made. */
export type Sinks = Partial<Record<ExportFile, (text: string) => unknown>>;

export interface ExportOptions {
  roster?: PublicRoster;
  /** Hears the rows of every table but events.csv, headers first. */
  onRows?(file: CsvFile, rows: Cell[][]): void;
  /** Decides which sessions that never closed are abandoned by now. */
  now?: number;
}

export interface ExportTotals {
  sessions: number;
  records: number;
  /** The records that name a file. */
  attachments: AttachmentRecord[];
}

export function tablesFor(roster: PublicRoster = NO_ROSTER): Record<DataFile, Table<never>> {
  return {
    'questions.csv': QUESTIONS_TABLE,
    'answers.csv': ANSWERS_TABLE,
    'sessions.csv': SESSIONS_TABLE,
    'participants.csv': participantsTable(roster),
    'events.csv': EVENTS_TABLE,
  };
}

function codebookOf(roster: PublicRoster): Cell[][] {
  const rows = Object.entries(tablesFor(roster)).flatMap(([file, { about, columns }]) => [
    [file, '', about],
    ...columns.map(({ name, meaning }) => [file, name, meaning]),
  ]);
  return [['table', 'column', 'meaning'], ...rows];
}

function eventRows(
  batch: JournalRecord[],
  summary: Summary,
  clock: PlayClock,
  groupsOf: () => Omit<InSession, 'summary'>,
): Cell[][] {
  const events = batch.flatMap((record) => {
    summary.hear(record);
    clock.hear(record);
    return isEvent(record)
      ? { record, elapsedMs: summary.clock.elapsed, isTutorial: summary.isTutorial, isPaused: clock.isPaused }
      : [];
  });
  const groups = groupsOf();
  return cellsOf(
    EVENTS_TABLE,
    events
      .filter(({ record }) => !summary.remarks.isWithdrawn(record))
      .map((event) => ({ summary, ...groups, ...event, ...eventFields(event.record) })),
  );
}

/** Writes the tables in one pass, holding no more than a batch of records and one session's answers. */
export async function exportArchive(
  archive: Archive,
  sinks: Sinks,
  options: ExportOptions = {},
): Promise<ExportTotals> {
  const { roster = NO_ROSTER, onRows, now = Date.now() } = options;
  const write = async (file: CsvFile, rows: Cell[][]): Promise<void> => {
    if (file !== 'events.csv') onRows?.(file, rows);
    await sinks[file]?.(toCsv(rows));
  };
  const sessions = await sittingsIn(archive, await archive.runs());
  const totals: ExportTotals = { sessions: 0, records: 0, attachments: [] };
  const lastSittings = new Map([...sessions].sort(inRunOrder).map((info) => [info.participant, info]));
  const played: SessionOutline[] = [];
  const tables = tablesFor(roster);
  for (const file of DATA_FILES) await write(file, [tables[file].columns.map(({ name }) => name)]);
  for (const info of sessions) {
    const [summary, clock] = [new Summary(info), new PlayClock()];
    const groupsOf = (): Omit<InSession, 'summary'> => ({
      condition: roster.currentName(
        summary.facts?.condition ?? roster.children.get(info.participant)?.cells.get('condition') ?? '',
      ),
      phase: roster.currentName(summary.facts?.phase ?? ''),
    });
    for await (const batch of joinedFromFirstNote(readSession(archive, info))) {
      if (sinks['events.csv']) await write('events.csv', eventRows(batch, summary, clock, groupsOf));
      else for (const record of batch) summary.hear(record);
      await sinks['journal.jsonl']?.(toLines(batch));
      totals.records += batch.length;
      totals.attachments.push(...batch.filter(isAttachment));
    }
    if (!summary.isSitting) continue;
    totals.sessions += 1;
    const last = lastSittings.get(info.participant);
    const session = {
      summary,
      ...groupsOf(),
      ending: endingAt(summary, now, last === info ? undefined : last?.start),
    };
    const indexes = new Map<unknown, number>(summary.questions.map((question, index) => [question, index + 1]));
    await write(
      'questions.csv',
      cellsOf(
        QUESTIONS_TABLE,
        summary.questions.map((question, index) => ({ ...session, question, questionIndex: index + 1 })),
      ),
    );
    await write(
      'answers.csv',
      cellsOf(
        ANSWERS_TABLE,
        summary.answers.map((answer) => ({ ...session, answer, questionIndex: indexes.get(answer.question) })),
      ),
    );
    await write('sessions.csv', cellsOf(SESSIONS_TABLE, [session]));
    if (!info.isDemo) played.push({ ...outlineOf(summary), ...groupsOf() });
  }
  const sittingsOf = groupBy(
    played.filter(({ isPlayed }) => isPlayed),
    ({ participant }) => participant,
  );
  const participants = [...new Set([...roster.children.keys(), ...sittingsOf.keys()])].sort(naturalOrder);
  const people = participants.map((participant) => ({ participant, sittings: sittingsOf.get(participant) ?? [] }));
  await write('participants.csv', cellsOf(participantsTable(roster), people));
  await write('codebook.csv', codebookOf(roster));
  return totals;
}
