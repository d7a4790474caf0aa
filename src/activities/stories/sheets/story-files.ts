import type { ContentFile } from '../../../formats/files/content.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { checkSize } from '../../../formats/sheets/limits.ts';
import { countHeadings, isQuestionnaire } from '../../../formats/sheets/questionnaire-columns.ts';
import { isWorkbook, type Sheet } from '../../../formats/sheets/sheet.ts';
import { isCsv, readSheetFile } from '../../../formats/sheets/sheet-file.ts';
import { isStorySheet, missingHeading } from './story-columns.ts';
import { namesInPath } from './story-names.ts';

/** The sheets of spreadsheet files that are stories, or were meant to be. */

const HEADING = /^\s*(level|story|scene[ _]?\d+[ _]?graphics?)\s*$/i;
const FILES_FETCHED_AHEAD = 6;

async function readBytes(file: ContentFile): Promise<Uint8Array> {
  const kind = isCsv(file.path) ? 'csv' : 'workbook';
  checkSize(kind, file.size ?? 0);
  const bytes = await file.read();
  checkSize(kind, bytes.length);
  return bytes;
}

/** A questionnaire beside the stories must be cut up rightly too, to be known for one. */
function scoreOfHeader(cells: readonly string[]): number {
  return cells.filter((cell) => HEADING.test(cell)).length || Number(countHeadings(cells) >= 3);
}

async function readSheets(path: string, bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return await readSheetFile(path, bytes, scoreOfHeader, namesInPath(path).sheet);
  } catch (error) {
    if (!isCsv(path) || isWorkbook(bytes)) throw error;
    // A table of something else may lie in a content folder too, and its faults must not stop the game.
    if (/graphic/i.test((await readText(bytes, 'csv')).text)) throw error;
    return [];
  }
}

/** The start screen's check and its list of stories both want the same files. */
const alreadyRead = new WeakMap<ContentFile, Promise<Sheet[]>>();
/** The limits hold for one file, so files are taken apart one at a time. */
let lastInLine: Promise<unknown> = Promise.resolve();

function readOnce(file: ContentFile): Promise<Sheet[]> {
  const reading =
    alreadyRead.get(file) ??
    readBytes(file).then(async (bytes) => {
      const turn = lastInLine.then(() => readSheets(file.path, bytes));
      lastInLine = turn.then(Boolean, Boolean);
      return (await turn).filter((sheet) => isStorySheet(sheet) || missingHeading(sheet) || isQuestionnaire(sheet));
    });
  alreadyRead.set(file, reading);
  reading.catch(() => alreadyRead.delete(file));
  return reading;
}

export async function readStoryFiles(files: readonly ContentFile[]): Promise<PromiseSettledResult<Sheet[]>[]> {
  const results: PromiseSettledResult<Sheet[]>[] = [];
  const waiting = files.entries();
  const work = async (): Promise<void> => {
    for (const [index, file] of waiting) [results[index]] = await Promise.allSettled([readOnce(file)]);
  };
  await Promise.all(Array.from({ length: FILES_FETCHED_AHEAD }, work));
  return results;
}
