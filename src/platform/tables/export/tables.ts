import { type Archive, readStoredSession } from '../../../core/journal/archive.ts';
import { type AttachmentRecord, isAttachment } from '../../../core/journal/attachments.ts';
import { eventFields, isEvent } from '../../../core/journal/events.ts';
import { toLines } from '../../../core/journal/lines.ts';
import { joinedFromFirstNote } from '../../../core/journal/notes.ts';
import { sittingsIn } from '../../../core/journal/played.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { restore } from '../../../core/journal/restore.ts';
import { inRunOrder } from '../../../core/journal/run-order.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { isOnOption } from '../summary/asked-question.ts';
import { outlineOf, type SessionOutline } from '../summary/outline.ts';
import { PlayClock } from '../summary/play-clock.ts';
import { Redrawing } from '../summary/redrawing.ts';
import { endingAt, Summary } from '../summary/summary.ts';
import { ACTIVITIES_TABLE } from './activities-table.ts';
import { ANSWERS_TABLE } from './answers-table.ts';
import { type Cell, cellsOf, type Table, toCsv } from './column.ts';
import { EFFECTS_TABLE } from './effects-table.ts';
import { EVENTS_TABLE, type EventRow } from './events-table.ts';
import { HeldRows } from './held-rows.ts';
import { NO_ROSTER, type ParticipantRow, type PublicRoster, participantsTable } from './participants-table.ts';
import { PHASES_TABLE } from './phases-table.ts';
import { QUESTIONS_TABLE } from './questions-table.ts';
import { SESSIONS_TABLE } from './sessions-table.ts';
import type { InSession } from './shared-columns.ts';
import { isOfPilot, withSimulatedColumn } from './simulated-mark.ts';

export const DATA_FILES = [
  'answers.csv',
  'sessions.csv',
  'events.csv',
  'questions.csv',
  'participants.csv',
  'activities.csv',
  'phases.csv',
  'effects.csv',
] as const;
export type DataFile = (typeof DATA_FILES)[number];

export type Tables = Record<DataFile, Table<never>>;

export const EXPORT_FILES = [...DATA_FILES, 'codebook.csv', 'journal.jsonl'] as const;
export type ExportFile = (typeof EXPORT_FILES)[number];
export type CsvFile = Exclude<ExportFile, 'journal.jsonl'>;

/** Takes each piece of a file in turn. A file with no sink is not made. */
export type Sinks = Partial<Record<ExportFile, (text: string) => unknown>>;

export interface ExportOptions {
  roster?: PublicRoster;
  /** Hears the rows of every table but events.csv, headers first. */
  onRows?(file: CsvFile, rows: Cell[][]): void;
  /** Is given the tables once they are written, with the columns that activities brought. */
  onTables?(tables: Tables): unknown;
  /** Decides which sessions that never closed are abandoned by now. */
  now?: number;
}

export interface ExportTotals {
  sessions: number;
  records: number;
  /** The records that name a file. */
  attachments: AttachmentRecord[];
}

export function tablesFor(roster: PublicRoster, hasPlan = roster.plan !== undefined) {
  const marked = <Row>(table: Table<Row>): Table<Row> => (roster.isSimulated ? withSimulatedColumn(table) : table);
  return {
    'questions.csv': marked(QUESTIONS_TABLE),
    'answers.csv': marked(ANSWERS_TABLE),
    'activities.csv': marked(ACTIVITIES_TABLE),
    'sessions.csv': marked(SESSIONS_TABLE),
    'participants.csv': marked(participantsTable(roster, hasPlan)),
    'phases.csv': marked(PHASES_TABLE),
    'effects.csv': marked(EFFECTS_TABLE),
    'events.csv': marked(EVENTS_TABLE),
  } satisfies Tables;
}

function codebookOf(tables: Tables): Cell[][] {
  const rows = Object.entries(tables).flatMap(([file, { about, columns }]) => [
    [file, '', about],
    ...columns.map(({ name, meaning }) => [file, name, meaning]),
  ]);
  return [['table', 'column', 'meaning'], ...rows];
}

type HeardEvent = Pick<EventRow, 'record' | 'elapsedMs' | 'isTutorial' | 'isPaused' | 'isRedrawn' | 'input'>;

function hearEvents(batch: JournalRecord[], summary: Summary, clock: PlayClock, redrawing: Redrawing): HeardEvent[] {
  const events: HeardEvent[] = [];
  for (const record of batch) {
    summary.hear(record);
    clock.hear(record);
    const isRedrawn = redrawing.hear(record);
    if (isEvent(record))
      events.push({
        record,
        elapsedMs: summary.clock.elapsed,
        isTutorial: summary.isTutorial,
        isPaused: clock.isPaused,
        isRedrawn,
        input: summary.log.inputOf(record),
      });
  }
  return events;
}

function eventRows(table: Table<EventRow>, events: HeardEvent[], session: InSession): Cell[][] {
  const kept = events.filter(({ record }) => !session.summary.remarks.isWithdrawn(record));
  return cellsOf(
    table,
    // Copying each event into a new object took a tenth of a large export's time.
    kept.map((event) => Object.assign(event, session, eventFields(event.record))),
  );
}

function phaseNameOf({ facts }: Summary, { plan, currentName }: PublicRoster): string {
  return (facts?.planned && plan?.phaseName(facts.planned.phase)) ?? currentName(facts?.phase ?? '');
}

/** A tablet that was offline may have numbered a version otherwise, so its id decides. */
function placeInPlan({ planned }: SessionOutline, condition: string, { plan }: PublicRoster) {
  return {
    planVersion: plan?.versions.find(({ id }) => id === planned?.plan)?.number ?? planned?.version,
    allocatedSpeaker: planned && plan?.speakerOf(planned, condition),
  };
}

/** Everyone who is on the roster or has played. */
function participantsIn(played: readonly SessionOutline[], { children, plan }: PublicRoster): ParticipantRow[] {
  const sittingsOf = groupBy(played, ({ participant }) => participant);
  return [...new Set([...children.keys(), ...sittingsOf.keys()])].sort(naturalOrder).map((participant) => {
    const sittings = sittingsOf.get(participant) ?? [];
    const condition = children.get(participant)?.cells.get('condition') ?? sittings.at(-1)?.condition;
    return { participant, sittings, condition, course: plan?.courseOf(participant, sittings) };
  });
}

/** Writes the tables in one pass. It holds one sitting's events at most, and the rows of questions and activities. */
export async function exportArchive(
  archive: Archive,
  sinks: Sinks,
  options: ExportOptions = {},
): Promise<ExportTotals> {
  const { roster = NO_ROSTER, onRows, onTables, now = Date.now() } = options;
  const write = async (file: CsvFile, rows: Cell[][]): Promise<void> => {
    if (file !== 'events.csv') onRows?.(file, rows);
    await sinks[file]?.(toCsv(rows));
  };
  const runs = await archive.runs();
  const tables = tablesFor({ ...roster, isSimulated: isOfPilot(runs, roster) });
  const sessions = await sittingsIn(archive, runs);
  const totals: ExportTotals = { sessions: 0, records: 0, attachments: [] };
  const lastSittings = new Map([...sessions].sort(inRunOrder).map((info) => [info.participant, info]));
  const played: SessionOutline[] = [];
  const [questions, activities] = [new HeldRows(tables['questions.csv']), new HeldRows(tables['activities.csv'])];
  for (const file of DATA_FILES)
    if (!tables[file].ownCells) await write(file, [tables[file].columns.map(({ name }) => name)]);
  for (const info of sessions) {
    const [summary, clock, redrawing] = [new Summary(info), new PlayClock(), new Redrawing()];
    const groupsOf = (): Omit<InSession, 'summary'> => ({
      condition: roster.currentName(
        summary.facts?.condition ?? roster.children.get(info.participant)?.cells.get('condition') ?? '',
      ),
      phase: phaseNameOf(summary, roster),
    });
    let events: HeardEvent[] = [];
    const writeEvents = (count: number) =>
      write('events.csv', eventRows(tables['events.csv'], events.splice(0, count), { summary, ...groupsOf() }));
    for await (const stored of joinedFromFirstNote(readStoredSession(archive, info))) {
      const batch = stored.map(restore);
      if (sinks['events.csv']) events = events.concat(hearEvents(batch, summary, clock, redrawing));
      else for (const record of batch) summary.hear(record);
      // A press is recorded before its answer, so one that has not counted yet waits for the rest of the sitting.
      const undecided = events.findIndex(({ record }) => isOnOption(record) && !summary.log.counted.has(record));
      await writeEvents(undecided < 0 ? events.length : undecided);
      await sinks['journal.jsonl']?.(toLines(stored));
      totals.records += batch.length;
      totals.attachments.push(...stored.filter(isAttachment));
    }
    await writeEvents(events.length);
    if (!summary.isSitting) continue;
    totals.sessions += 1;
    const last = lastSittings.get(info.participant);
    const session = {
      summary,
      ...groupsOf(),
      ending: endingAt(summary, now, last === info ? undefined : last?.start),
    };
    const indexes = new Map<unknown, number>(summary.questions.map((question, index) => [question, index + 1]));
    questions.add(summary.questions.map((question, index) => ({ ...session, question, questionIndex: index + 1 })));
    activities.add(summary.playings.map((playing) => ({ ...session, playing })));
    await write(
      'answers.csv',
      cellsOf(
        tables['answers.csv'],
        summary.answers.map((answer) => ({ ...session, answer, questionIndex: indexes.get(answer.question) })),
      ),
    );
    const outline = { ...outlineOf(summary), ...groupsOf() };
    const inPlan = placeInPlan(outline, session.condition, roster);
    await write('sessions.csv', cellsOf(tables['sessions.csv'], [{ ...session, ...inPlan, trials: outline.trials }]));
    if (!info.isDemo) played.push(outline);
  }
  const people = participantsIn(played, roster);
  await write('participants.csv', cellsOf(tables['participants.csv'], people));
  const stays = people.flatMap(
    (child) => child.course?.stays.map((stay, at) => ({ ...child, stay, order: at + 1 })) ?? [],
  );
  await write('phases.csv', cellsOf(tables['phases.csv'], stays));
  if (sinks['effects.csv'] && roster.effectsOf)
    for (const { participant, sittings, condition } of people) {
      const effects = (await roster.effectsOf(participant, sittings)).map((effect) => ({ ...effect, condition }));
      if (effects.length > 0) await write('effects.csv', cellsOf(tables['effects.csv'], effects));
    }
  for (const rows of questions.batches()) await write('questions.csv', rows);
  for (const rows of activities.batches()) await write('activities.csv', rows);
  const written = { ...tables, 'questions.csv': questions.table, 'activities.csv': activities.table };
  await write('codebook.csv', codebookOf(written));
  await onTables?.(written);
  return totals;
}
