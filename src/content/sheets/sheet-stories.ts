import { messageOf } from '../../util/errors.ts';
import { type ContentFile, fileNameOf } from '../files/content.ts';
import { describePlace, type Problems } from '../problems.ts';
import type { Story } from '../stories/story.ts';
import { type WrittenScript, writeScript } from '../stories/write-script.ts';
import { MAX_SHEET_BYTES, readCsv, type Sheet, TOO_LARGE } from './sheet.ts';
import { isStorySheet, missingHeading } from './story-columns.ts';
import { type StorySetting, storiesFromSheet } from './story-sheet.ts';

/** The stories of spreadsheet files, of any kind. */

const UNNAMED_SHEET = /^(sheet|tabelle|feuille?|hoja|foglio|blad|planilha) ?\d*$/i;

async function readSheets(file: ContentFile): Promise<Sheet[]> {
  const bytes = await file.read();
  if (bytes.length > MAX_SHEET_BYTES) throw new Error(TOO_LARGE);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  if (/\.csv$/i.test(file.path) && !isZip) return [readCsv(file.path, bytes)];
  const { readWorkbook } = await import('./workbook/index.ts');
  return readWorkbook(file.path, bytes);
}

/** The start screen's check and its list of stories both want the same files. */
const alreadyRead = new WeakMap<ContentFile, Promise<Sheet[]>>();

function readSheetsOnce(file: ContentFile): Promise<Sheet[]> {
  const reading = alreadyRead.get(file) ?? readSheets(file);
  alreadyRead.set(file, reading);
  reading.catch(() => alreadyRead.delete(file));
  return reading;
}

function storiesIn(path: string, sheets: Sheet[], setting: StorySetting, problems: Problems): Story[] {
  const storySheets = sheets.filter(isStorySheet);
  const broken = sheets.filter((sheet) => !storySheets.includes(sheet)).flatMap((sheet) => missingHeading(sheet) ?? []);
  for (const { place, message } of broken) problems.error(place, message);
  if (storySheets.length + broken.length === 0)
    problems.warn(
      { file: path },
      'No sheet has the headings Level, Story and Scene 1 graphic, so this file gives no story.',
    );
  return storySheets.flatMap((sheet) => {
    const isUnnamed = storySheets.length === 1 && UNNAMED_SHEET.test(sheet.name);
    const stories = storiesFromSheet(
      sheet,
      setting,
      problems,
      isUnnamed ? fileNameOf(path).replace(/\.\w+$/, '') : sheet.name,
    );
    if (stories?.length === 0) problems.warn({ file: path, sheet: sheet.name }, 'No row of this sheet is a level.');
    return stories ?? [];
  });
}

export async function readSheetStories(
  files: readonly ContentFile[],
  setting: StorySetting,
  problems: Problems,
): Promise<WrittenScript[]> {
  const read = await Promise.allSettled(files.map(readSheetsOnce));
  const stories = new Map<string, WrittenScript>();
  for (const [index, { path }] of files.entries()) {
    const result = read[index];
    if (result?.status !== 'fulfilled') {
      problems.error({ file: path }, `This spreadsheet cannot be read. ${messageOf(result?.reason)}`);
      continue;
    }
    for (const story of storiesIn(path, result.value, setting, problems).map((each) => writeScript(each, problems))) {
      const key = `${story.name} ${story.level}`;
      const first = stories.get(key);
      if (!first) stories.set(key, story);
      else if (first.text !== story.text || String(first.scenes) !== String(story.scenes)) {
        const message = `${story.name} is also in ${describePlace(first.source)}, and differs. Keep one, or rename one.`;
        problems.error(story.source, message);
      }
    }
  }
  return [...stories.values()];
}
