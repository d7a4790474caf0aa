import { quote } from '../../util/errors.ts';
import type { Place, Problems } from '../problems.ts';
import { MAX_LEVEL } from '../scripts/script.ts';
import type { Story } from '../stories/story.ts';
import { cellName, FORMULA_ERROR, type Sheet } from './sheet.ts';
import { findColumns } from './story-columns.ts';
import { storyTitle } from './story-names.ts';
import { StoryRow } from './story-row.ts';

function isComment(text: string): boolean {
  return text.startsWith('#') && !FORMULA_ERROR.test(text);
}

/** A sheet's story at each of its levels. Undefined when the sheet has no `Level` and `Story` headings. */
export function storiesFromSheet(sheet: Sheet, problems: Problems, name = sheet.name): Story[] | undefined {
  const placeOf = (column: number, row: number): Place => ({
    file: sheet.file,
    sheet: sheet.name,
    cell: cellName(column, row),
  });
  const columns = findColumns(sheet, (column, row, message) => problems.warn(placeOf(column, row), message));
  if (!columns) return undefined;
  const source = { file: sheet.file, sheet: sheet.name };
  const title = storyTitle(name);
  const stories: Story[] = [];
  for (const { number, cells } of sheet.rows.filter((each) => each.number > columns.headerRow)) {
    const row = new StoryRow(cells, columns, (column) => placeOf(column, number), problems);
    const [levelText, storyText] = [row.cell(columns.level), row.cell(columns.story)];
    const level = Number(/^(?:level ?)?(\d+)(?:[.,]0*)?$/i.exec(levelText)?.[1]);
    const place = placeOf(columns.level, number);
    // Notes below the table, comments, and the heading repeated, are not levels.
    const isNote = storyText === '' || [row.cell(0), levelText].some(isComment);
    if ((Number.isNaN(level) && isNote) || levelText.toLowerCase() === 'level') continue;
    if (!(level >= 1 && level <= MAX_LEVEL))
      problems.error(place, `The level must be from 1 to ${MAX_LEVEL}, not ${quote(levelText)}.`);
    else if (stories.some((story) => story.level === level))
      problems.error(place, `An earlier row is level ${level} too.`);
    else if (storyText === '' && columns.graphics.every((column) => row.cell(column) === '')) continue;
    else
      stories.push({ name: title.toLowerCase(), level, source, ...row.read(title.replace(/^story[-_]/i, ''), level) });
  }
  return stories;
}
