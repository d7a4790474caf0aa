import Papa from 'papaparse';
import { QUESTION_TYPES, type QuestionType } from '../../content/questions/question-kinds.ts';
import { type Archive, readSession, sessionsOf } from '../archive.ts';
import { eventFields, isEvent } from '../events.ts';
import { toLines } from '../lines.ts';
import type { JournalRecord } from '../records.ts';
import type { Answer } from './pressed-answers.ts';
import { scoreOf } from './scores.ts';
import { Summary } from './summary.ts';

export const EXPORT_FILES = ['answers.csv', 'sessions.csv', 'events.csv', 'journal.jsonl'] as const;
export type ExportFile = (typeof EXPORT_FILES)[number];

/** Takes each piece of a file in turn. A file with no sink is not made. */
export type Sinks = Partial<Record<ExportFile, (text: string) => unknown>>;

type Cell = string | number | boolean | null | undefined;

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
// Columns keep their order in every release, so the scores of any later kind of question go last.
const [FIRST_TYPES, LATER_TYPES] = [QUESTION_TYPES.slice(0, 3), QUESTION_TYPES.slice(3)];
const WHOSE = 'session_id participant session demo';

function scoreColumns(type: QuestionType): string[] {
  return ['questions', 'accuracy', 'first_try_accuracy'].map((score) => `${type.toLowerCase()}_${score}`);
}

export const COLUMNS = {
  'answers.csv':
    `${WHOSE} tutorial time story level question_type question_number target response outcome correct attempt response_ms source`.split(
      ' ',
    ),
  'sessions.csv': [
    ...`${WHOSE} started ended duration_s finished level stories questions accuracy first_try_accuracy`.split(' '),
    ...FIRST_TYPES.flatMap(scoreColumns),
    ...'skipped presses markers runs records devices builds'.split(' '),
    ...LATER_TYPES.flatMap(scoreColumns),
  ],
  'events.csv': `${WHOSE} tutorial time elapsed_ms kind name object x y detail device run seq`.split(' '),
};

function toCsv(rows: Cell[][]): string {
  return rows.length === 0 ? '' : `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

const iso = (time: number): string => new Date(time).toISOString();
const rounded = (value: number | null | undefined, places: number): Cell =>
  typeof value === 'number' ? Math.round(value * 10 ** places) / 10 ** places : null;
const whose = ({ info }: Summary): Cell[] => [info.id, info.participant, info.session, info.isDemo];

function eventRow(summary: Summary, record: JournalRecord): Cell[] {
  const { name, object, detail, position } = eventFields(record);
  const { time, kind, device, run, seq } = record;
  const [x, y] = [rounded(position?.[0], 2), rounded(position?.[1], 2)];
  return [
    ...whose(summary),
    summary.isTutorial,
    iso(time),
    time - summary.info.start,
    kind,
    name,
    object,
    x,
    y,
    detail,
    device,
    run,
    seq,
  ];
}

function answerRow(summary: Summary, answer: Answer): Cell[] {
  const { story, level, questionType, questionNumber, target, response, outcome, attempt, responseMs } = answer;
  const correct = outcome === 'skipped' ? null : outcome === 'correct';
  const question = [story, level, questionType, questionNumber, target];
  return [
    ...whose(summary),
    answer.isTutorial,
    iso(answer.time),
    ...question,
    response,
    outcome,
    correct,
    attempt,
    responseMs,
    answer.source,
  ];
}

function sessionRow(summary: Summary): Cell[] {
  const { info, end, answers } = summary;
  const scores = (type?: QuestionType): Cell[] => {
    const { questions, accuracy, firstTry } = scoreOf(answers, type);
    return [questions, rounded(accuracy, 4), rounded(firstTry, 4)];
  };
  return [
    ...whose(summary),
    ...[iso(info.start), iso(end), rounded((end - info.start) / 1000, 1), summary.isFinished],
    ...[summary.level, [...summary.stories].join(' ')],
    ...[undefined, ...FIRST_TYPES].flatMap(scores),
    answers.filter(({ outcome, isTutorial }) => outcome === 'skipped' && !isTutorial).length,
    ...[summary.presses, summary.markers, info.runs.length, summary.records],
    ...[[...new Set(info.runs.map(({ device }) => device))].join(' '), [...summary.builds].join(' ')],
    ...LATER_TYPES.flatMap(scores),
  ];
}

/** Writes the tables in one pass, holding no more than a batch of records and one session's answers. */
export async function exportArchive(archive: Archive, sinks: Sinks): Promise<{ sessions: number; records: number }> {
  const sessions = sessionsOf(await archive.runs());
  let records = 0;
  for (const [file, columns] of Object.entries(COLUMNS)) await sinks[file as ExportFile]?.(toCsv([columns]));
  for (const info of sessions) {
    const summary = new Summary(info);
    for await (const batch of readSession(archive, info)) {
      const rows: Cell[][] = [];
      for (const record of batch) {
        summary.hear(record);
        if (sinks['events.csv'] && isEvent(record)) rows.push(eventRow(summary, record));
      }
      await sinks['events.csv']?.(toCsv(rows));
      await sinks['journal.jsonl']?.(toLines(batch));
    }
    await sinks['answers.csv']?.(toCsv(summary.answers.map((answer) => answerRow(summary, answer))));
    await sinks['sessions.csv']?.(toCsv([sessionRow(summary)]));
    records += summary.records;
  }
  return { sessions: sessions.length, records };
}
