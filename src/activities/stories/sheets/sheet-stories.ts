import { messageOf } from '../../../core/util/errors.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import { describePlace, type Problems } from '../../../formats/problems.ts';
import { TooLarge } from '../../../formats/sheets/limits.ts';
import { isQuestionnaire } from '../../../formats/sheets/questionnaire-columns.ts';
import { cellName, type Sheet } from '../../../formats/sheets/sheet.ts';
import type { Story } from '../model/story.ts';
import { type WrittenScript, writeScript } from '../model/write-script.ts';
import { isStorySheet, missingHeading } from './story-columns.ts';
import { readStoryFiles } from './story-files.ts';
import { nameStories } from './story-names.ts';
import { type StorySetting, storiesFromSheet } from './story-sheet.ts';

/** The stories of spreadsheet files, of any kind. */

const isPlayed = (sheet: Sheet): boolean => !sheet.isHidden && isStorySheet(sheet);

/** A filter hides rows too, so a hidden row is not taken to be unwanted, as a hidden sheet is. */
function warnOfHiddenRows({ file, name, rows }: Sheet, problems: Problems): void {
  for (const { number, cells, isHidden } of rows) {
    if (isHidden && cells.filter(Boolean).length > 2 && !cells[0]?.startsWith('#'))
      problems.warn(
        { file, sheet: name, cell: cellName(0, number) },
        'This row is hidden, but is still read. Show it, delete it, or start it with # to leave it out.',
      );
  }
}

function storiesIn(sheet: Sheet, name: string, setting: StorySetting, problems: Problems): Story[] {
  const place = { file: sheet.file, sheet: sheet.name };
  if (!isStorySheet(sheet) && isQuestionnaire(sheet)) return [];
  if (sheet.isHidden) {
    problems.warn(place, 'This sheet is hidden, so its story is skipped. Show the sheet to have it played.');
    return [];
  }
  for (const { row, column, message } of sheet.doubts)
    problems.warn({ ...place, cell: cellName(column, row) }, message);
  const fault = isStorySheet(sheet) ? undefined : missingHeading(sheet);
  if (fault) {
    problems.error(fault.place, fault.message);
    return [];
  }
  warnOfHiddenRows(sheet, problems);
  const stories = storiesFromSheet(sheet, setting, problems, name);
  if (stories?.length === 0) problems.warn(place, 'No row of this sheet is a level.');
  return stories ?? [];
}

/** `beside` are the other files of their folder, whose pictures may settle a story's name. */
export async function readSheetStories(
  files: readonly ContentFile[],
  setting: StorySetting,
  problems: Problems,
  beside: readonly { path: string }[] = [],
): Promise<WrittenScript[]> {
  const read = await readStoryFiles(files);
  const played = read.flatMap((result) => (result.status === 'fulfilled' ? result.value.filter(isPlayed) : []));
  const names = nameStories(
    played,
    beside.map(({ path }) => path),
  );
  const stories = new Map<string, WrittenScript>();
  for (const [index, { path }] of files.entries()) {
    const result = read[index];
    if (result?.status !== 'fulfilled') {
      // A large table of results beside the stories must not stop the game.
      const isOtherTable = result?.reason instanceof TooLarge && played.length > 0 && !/stor(y|ies)/i.test(path);
      problems[isOtherTable ? 'warn' : 'error'](
        { file: path },
        `This spreadsheet cannot be read. ${messageOf(result?.reason)}`,
      );
      continue;
    }
    if (result.value.length === 0)
      problems.warn(
        { file: path },
        'No sheet has the headings Level, Story and Scene 1 graphic, so this file gives no story.',
      );
    const found = result.value.flatMap((sheet) => storiesIn(sheet, names.get(sheet) ?? sheet.name, setting, problems));
    for (const story of found.map((each) => writeScript(each, problems))) {
      const key = `${story.name} ${story.level}`;
      const first = stories.get(key);
      if (!first) stories.set(key, story);
      else if (first.text !== story.text || String(first.scenes) !== String(story.scenes)) {
        const message = `${story.name} is also in ${describePlace(first.source)}, and differs. Keep one, or rename the sheet of one.`;
        problems.error(story.source, message);
      }
    }
  }
  return [...stories.values()];
}
