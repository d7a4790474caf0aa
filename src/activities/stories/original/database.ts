import initSqlJs, { type Database } from 'sql.js';
import { messageOf } from '../../../core/util/errors.ts';
import { loadOnce } from '../../../core/util/once.ts';
import type { SceneList } from '../model/scene-list.ts';

export type Row = Partial<Record<string, string>>;

/** What the original controller's `socialstories.db` knows. */
export interface OriginalDatabase {
  scenes: SceneList;
  /** A row for each story played, and one for each response, oldest first. */
  plays: Row[];
  responses: Row[];
}

const TABLES = ['stories', 'graphics', 'questions', 'stories_played', 'responses'];

const loadSqlite = loadOnce(() => {
  // In Node, sql.js finds its own WebAssembly. For a page, the build turns this into the address of a copy.
  const locateFile = (): string => new URL('sql.js/dist/sql-wasm-browser.wasm', import.meta.url).href;
  return initSqlJs(import.meta.url.startsWith('file:') ? {} : { locateFile });
});

function select(database: Database, sql: string): Row[] {
  const [{ columns = [], values = [] } = {}] = database.exec(sql);
  return values.map((row) => Object.fromEntries(columns.map((column, index) => [column, String(row[index] ?? '')])));
}

function readTables(database: Database): OriginalDatabase {
  const tables = select(database, "SELECT lower(name) AS name FROM sqlite_master WHERE type = 'table'");
  const missing = TABLES.find((table) => !tables.some(({ name }) => name === table));
  if (missing) throw new Error(`it has no table named ${missing}`);
  const scenes: SceneList = new Map();
  for (const { script = '', graphic = '' } of select(
    database,
    `SELECT lower(story_name) || '-' || level AS script, graphic FROM graphics JOIN stories ON stories.id = story_id
     GROUP BY story_id, level, scene_num ORDER BY scene_num`,
  ))
    scenes.set(script, [...(scenes.get(script) ?? []), graphic]);
  const plays = select(
    database,
    `SELECT played.id, time, date, participant, session, level, lower(coalesce(story_name, story_id)) AS story
     FROM stories_played AS played LEFT JOIN stories ON stories.id = story_id ORDER BY played.id`,
  );
  const responses = select(
    database,
    `SELECT stories_played_id AS play, questions_id AS question, question_type, question_num, target_response, response
     FROM responses LEFT JOIN questions ON questions.id = questions_id ORDER BY responses.id`,
  );
  return { scenes, plays, responses };
}

/** Works on a copy in memory, so the file is never changed. */
export async function readDatabase(bytes: Uint8Array): Promise<OriginalDatabase> {
  let database: Database | undefined;
  try {
    database = new (await loadSqlite()).Database(new Uint8Array(bytes));
    return readTables(database);
  } catch (error) {
    throw new Error(`It cannot be read as a social stories database: ${messageOf(error)}.`);
  } finally {
    database?.close();
  }
}

/** A copy of a database with these participants' history alone. */
export async function databaseFor(bytes: Uint8Array, participants: readonly string[]): Promise<Uint8Array> {
  const database = new (await loadSqlite()).Database(new Uint8Array(bytes));
  try {
    const places = participants.map(() => '?').join();
    database.run(`DELETE FROM stories_played WHERE trim(coalesce(participant, '')) NOT IN (${places})`, [
      ...participants,
    ]);
    // VACUUM clears the deleted rows from the file's free pages.
    database.run('DELETE FROM responses WHERE stories_played_id NOT IN (SELECT id FROM stories_played); VACUUM');
    return database.export();
  } finally {
    database.close();
  }
}
