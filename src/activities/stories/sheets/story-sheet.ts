import { quote } from '../../../core/util/errors.ts';
import {
  isSameLanguage,
  languageName,
  languageTag,
  notALanguage,
  UNKNOWN_LANGUAGE,
} from '../../../formats/language-tag.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import { RowCells } from '../../../formats/sheets/row-cells.ts';
import { cellName, FORMULA_ERROR, type Sheet } from '../../../formats/sheets/sheet.ts';
import {
  type LanguageSetting,
  languageOfStory,
  type StoryLanguage,
  wordingOf,
} from '../../../platform/content/languages/story-language.ts';
import { levelIn, MAX_LEVEL } from '../../../platform/study/levels.ts';
import type { Story } from '../model/story.ts';
import { findColumns, type StoryColumns } from './story-columns.ts';
import { storyIdIn, storyTitle } from './story-names.ts';
import { readRow } from './story-row.ts';

const placeIn = ({ file, name }: Sheet, column: number, row: number): Place => ({
  file,
  sheet: name,
  cell: cellName(column, row),
});

function isComment(text: string): boolean {
  return text.startsWith('#') && !FORMULA_ERROR.test(text);
}

/** What a story's meaning depends on besides its own cells. */
export interface StorySetting extends LanguageSetting {
  hasPicture(name: string): boolean;
}

const NAME_THE_LANGUAGE = 'Add a column headed Language, or set the language of the study.';

/** One Language cell speaks for the whole sheet. */
function languageOfSheet(
  rows: RowCells[],
  columns: StoryColumns,
  source: Place,
  setting: StorySetting,
  problems: Problems,
): StoryLanguage {
  const naming = rows.filter((row) => row.text(columns.language) !== '');
  const tags = naming.map((row) => languageTag(row.text(columns.language)));
  const named = tags.find(Boolean);
  for (const [index, row] of naming.entries()) {
    const tag = tags[index];
    if (!tag) row.error(columns.language, notALanguage(row.text(columns.language)));
    else if (named && !isSameLanguage(tag, named))
      row.error(
        columns.language,
        `An earlier row is in ${languageName(named)}. Give each language a sheet of its own.`,
      );
  }
  if (!named && naming.length > 0) return { language: UNKNOWN_LANGUAGE };
  const spoken = [columns.story, ...columns.questions.map(({ text }) => text)];
  const text = rows.flatMap((row) => spoken.map((column) => row.text(column))).join(' ');
  const answers = rows
    .slice(0, 3)
    .flatMap((row) => columns.questions.flatMap((question) => row.list(question.answers)));
  const place = naming[0]?.placeOf(columns.language) ?? source;
  return languageOfStory({ named, text, answers, place, cure: NAME_THE_LANGUAGE }, setting, problems);
}

/** The rows that are levels, by level. */
export function levelRows(sheet: Sheet, columns: StoryColumns, problems: Problems): Map<number, RowCells> {
  const levels = new Map<number, RowCells>();
  for (const { number, cells } of sheet.rows.filter((each) => each.number > columns.headerRow)) {
    const row = new RowCells(cells, (column) => placeIn(sheet, column, number), problems);
    const [levelText, storyText] = [row.text(columns.level), row.text(columns.story)];
    const level = levelIn(levelText);
    // Notes below the table, comments, and the heading repeated, are not levels.
    const isNote = storyText === '' || [row.text(0), levelText].some(isComment);
    if ((Number.isNaN(level) && isNote) || levelText.toLowerCase() === 'level') continue;
    if (!(level >= 1 && level <= MAX_LEVEL))
      row.error(columns.level, `The level must be from 1 to ${MAX_LEVEL}, not ${quote(levelText)}.`);
    else if (levels.has(level)) row.error(columns.level, `An earlier row is level ${level} too.`);
    else if (storyText !== '' || columns.graphics.some((column) => row.text(column) !== '')) levels.set(level, row);
  }
  return levels;
}

/** A sheet's story at each of its levels. Undefined when the sheet has no `Level` and `Story` headings. */
export function storiesFromSheet(
  sheet: Sheet,
  setting: StorySetting,
  problems: Problems,
  name = sheet.name,
): Story[] | undefined {
  const columns = findColumns(sheet, (column, row, message) => problems.warn(placeIn(sheet, column, row), message));
  if (!columns) return undefined;
  const source = { file: sheet.file, sheet: sheet.name };
  const title = storyTitle(name);
  const levels = levelRows(sheet, columns, problems);
  if (levels.size === 0) return [];
  // One cell speaks for the whole sheet, so that a level that is added later is not told to everyone.
  const onlyFor = [...new Set([...levels.values()].flatMap((row) => row.list(columns.onlyFor)))];
  const language = languageOfSheet([...levels.values()], columns, source, setting, problems);
  const ofStory = {
    storyId: storyIdIn(title),
    wording: wordingOf(language, setting.languages),
    hasPicture: setting.hasPicture,
  };
  return [...levels].map(([level, row]) => ({
    name: title.toLowerCase(),
    level,
    source,
    ...language,
    ...(onlyFor.length > 0 && { onlyFor }),
    ...readRow(row, columns, { ...ofStory, level }),
  }));
}
