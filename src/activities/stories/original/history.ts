import { type AnswerEntry, RECORD_VERSION, type StoryEntry } from '../../../core/journal/records.ts';
import type { StoredProgress } from '../../../core/journal/restore.ts';
import { objectNameOf } from '../../../core/messages/names.ts';
import { quote } from '../../../core/util/errors.ts';
import { emotionOf } from '../../../platform/content/questions/emotions.ts';
import { QUESTION_TYPES } from '../../../platform/content/questions/question-kinds.ts';
import { type Row, readDatabase } from './database.ts';

/** Turns the original's rows into journal records. */

const SOURCE = { device: 'socialstories.db', build: 'sar_social_stories' };

/** FNV-1a. Stored records are named by it, so it must never change. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** SQLite's `current_timestamp` is in UTC. */
function timeOf({ time = '', date = '' }: Row): number {
  const stamp = /^\d{4}-/.test(time) ? time : `${date} ${time}`;
  return Date.parse(`${stamp.trim().replace(' ', 'T').replace(/Z$/, '')}Z`) || Date.parse(date) || 0;
}

function wholeNumber(play: Row, column: string): number {
  if (/^-?\d+$/.test(play[column]?.trim() ?? '')) return Number(play[column]);
  throw new Error(`Row ${play.id} of stories_played has the ${column} ${quote(play[column])}, which is not a number.`);
}

function answerOf(row: Row, { story, level }: StoryEntry, scenes: string[], attempt: number): AnswerEntry {
  const questionType = QUESTION_TYPES.find((type) => type.toLowerCase() === row.question_type?.toLowerCase());
  // An order question's target is `scene1`, and its responses are the names of pictures.
  const meaning = (name = ''): string => {
    if (questionType !== 'order') return emotionOf(name);
    return objectNameOf(scenes[Number(/^scene ?(\d+)$/i.exec(name.trim())?.[1]) - 1] ?? name);
  };
  const [target, response] = [meaning(row.target_response), meaning(row.response)];
  const pressed = response.toLowerCase() === target.toLowerCase() ? 'correct' : 'incorrect';
  return {
    kind: 'answer',
    story,
    level,
    questionType: questionType ?? 'unnamed',
    questionNumber: Number(row.question_num) || 0,
    target,
    response,
    outcome: response === '' ? 'skipped' : pressed,
    attempt,
    responseMs: null,
  };
}

/** Each story played is a run of its own, named by its row, so any later copy of a database gives the same records. */
export async function readOriginalHistory(database: Uint8Array): Promise<StoredProgress[]> {
  const { plays, responses, scenes } = await readDatabase(database);
  const byPlay = new Map(plays.map(({ id }) => [id, [] as Row[]]));
  for (const row of responses) byPlay.get(row.play)?.push(row);
  return plays.flatMap((play) => {
    const [participant, session] = [play.participant?.trim() ?? '', wholeNumber(play, 'session')];
    const told: StoryEntry = { kind: 'story', story: play.story ?? '', level: wholeNumber(play, 'level') };
    const attempts = new Map<string | undefined, number>();
    const answers = (byPlay.get(play.id) ?? []).map((row) => {
      const attempt = (attempts.get(row.question) ?? 0) + 1;
      attempts.set(row.question, attempt);
      return answerOf(row, told, scenes.get(`${told.story}-${told.level}`) ?? [], attempt);
    });
    const run = `db${play.id?.padStart(6, '0')}-${fingerprint(JSON.stringify([participant, session, play.time]))}`;
    const stamp = { version: RECORD_VERSION, run, time: timeOf(play), participant, session, ...SOURCE } as const;
    return [told, ...answers].map((entry, index) => ({ ...stamp, seq: index + 1, ...entry }));
  });
}
