import { scenePicture } from '../../../activities/stories/model/story-script.ts';
import { pictureOfSceneCell } from '../../../activities/stories/sheets/scene-picture.ts';
import { findColumns, type StoryColumns } from '../../../activities/stories/sheets/story-columns.ts';
import { storyIdIn } from '../../../activities/stories/sheets/story-names.ts';
import { MIDWAY_MARK, SCENE_BREAK } from '../../../activities/stories/sheets/story-row.ts';
import { levelRows, type StorySetting, storiesFromSheet } from '../../../activities/stories/sheets/story-sheet.ts';
import { CAST } from '../../../art-kit/people/cast.ts';
import { isRecord } from '../../../art-kit/scenes/fields.ts';
import { readScenes } from '../../../art-kit/scenes/read-scenes.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { type Content, type ContentFile, PICTURE_FILE } from '../../../formats/files/content.ts';
import { parseJson } from '../../../formats/files/json.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { Problems } from '../../../formats/problems.ts';
import { namesIn } from '../../../formats/sheets/cell-list.ts';
import type { RowCells } from '../../../formats/sheets/row-cells.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';
import { storyIdOf } from '../../../platform/content/drawings/drawings.ts';
import { wordingOf } from '../../../platform/content/languages/story-language.ts';
import { faceName, ownCastName } from '../../../platform/content/questions/subject.ts';
import type { Draft, Drawing, Level, Person, ScenePicture } from './draft.ts';
import { peopleIn } from './drawing-edits.ts';
import { readQuestions } from './read-questions.ts';
import { TITLE_HEADING } from './write-sheet.ts';

/** A story's spreadsheet and scenes file as a draft, which plays as they do. */

export interface StorySource {
  /** Such as `Story-Kite`. */
  name: string;
  sheet: Sheet;
  scenes: ScenesJson;
  /** With the pictures that its scenes file draws. */
  content: Content;
}

export interface ScenesJson {
  cast: Record<string, Record<string, unknown>>;
  scenes: Record<string, Drawing>;
}

/** Throws on a faulty one, which could be neither shown nor saved whole. */
export async function readScenesJson(file: ContentFile | undefined): Promise<ScenesJson> {
  if (!file) return { cast: {}, scenes: {} };
  try {
    const json = parseJson((await readText(await file.read())).text);
    const [fault] = readScenes(json).faults;
    if (fault || !isRecord(json)) throw new Error(fault);
    return { cast: json.cast ?? {}, scenes: json.scenes } as ScenesJson;
  } catch (error) {
    throw new Error(`Its drawings, in ${file.path}, cannot be read: ${messageOf(error)}`);
  }
}

export const isScenesFileOf = (name: string, { path }: ContentFile): boolean =>
  storyIdOf(path).toLowerCase() === storyIdIn(name).toLowerCase();

/** `Story-First-day` is “First day”. */
export const titleOf = (name: string): string => storyIdIn(name).replace(/[-_]+/g, ' ').trim() || name;

function readPicture(
  cell: string,
  level: number,
  { name, scenes, content }: StorySource,
  setting: StorySetting,
): ScenePicture {
  const id = storyIdIn(name);
  const picture = pictureOfSceneCell(cell, scenePicture(id, cell, level), setting.hasPicture);
  const isDrawn = content.picture(`scenes/${picture}`)?.drawnFaces !== undefined;
  const letter = cell.toLowerCase();
  if (isDrawn && !PICTURE_FILE.test(cell) && Object.hasOwn(scenes.scenes, letter))
    return { letter, followsLevel: true };
  const inFull = Object.keys(scenes.scenes).find((each) => picture === `${id}-${each}-b.png`);
  return isDrawn && inFull ? { letter: inFull, followsLevel: false } : { name: picture };
}

function readPeople({ name: story, scenes }: StorySource, levels: Level[]): Person[] {
  const people = new Map<string, Person>();
  const add = (key: string, name: string, isOwn: boolean): void => {
    const look = Object.hasOwn(scenes.cast, key) ? scenes.cast[key] : undefined;
    if (!people.has(key)) people.set(key, { key, name, isOwn, ...(look && { look }) });
  };
  for (const name of levels.flatMap(({ characters }) => characters)) {
    const ownKey = ownCastName(storyIdIn(story), name);
    const isOwn = Object.hasOwn(scenes.cast, ownKey);
    add(isOwn ? ownKey : faceName(name, '').slice(0, -1), name, isOwn);
  }
  const nameOf = (key: string): string =>
    key.replaceAll('_', ' ').replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
  for (const key of [...Object.keys(scenes.cast), ...Object.values(scenes.scenes).flatMap(peopleIn)])
    add(key, nameOf(key), false);
  return [...people.values()];
}

/** One whom the kit can draw. The lab may have photos of the others. */
export const isDrawable = ({ key, look }: Person): boolean => look !== undefined || Object.hasOwn(CAST, key);

function notesOf(row: RowCells, columns: StoryColumns, headings: string[], width: number): Record<string, string> {
  const { headerRow: _, graphics, questions, ...single } = columns;
  const ofQuestions = questions.flatMap(({ headed: _, number: __, ...each }) => Object.values(each));
  const read = new Set([...Object.values(single), ...graphics, ...ofQuestions]);
  const notes = Array.from({ length: width }, (_, column) => column)
    .filter((column) => !read.has(column) && row.typed(column) !== '')
    .map((column) => {
      const heading = headings[column] ?? '';
      const isNamed = heading !== '' && headings.indexOf(heading) === column;
      return [isNamed ? heading : `Notes ${column + 1}`, row.typed(column)];
    });
  return Object.fromEntries(notes);
}

export function readDraft(source: StorySource, setting: StorySetting): Draft {
  const { name, sheet, scenes } = source;
  const columns = findColumns(sheet, () => undefined);
  const [first] = storiesFromSheet(sheet, setting, new Problems(), name) ?? [];
  if (!columns || !first) throw new Error(`${sheet.file} has no row with a level and a story.`);
  const headings =
    sheet.rows.find(({ number }) => number === columns.headerRow)?.cells.map((cell) => cell.trim()) ?? [];
  const rows = [...levelRows(sheet, columns, new Problems())].sort(([a], [b]) => a - b);
  const width = Math.max(...sheet.rows.map(({ cells }) => cells.length));
  const wording = wordingOf(first, setting.languages);

  const levels = rows.map(([level, row]): Level => {
    const pictures = columns.graphics.map((column) => row.text(column)).filter(Boolean);
    const segments = row.text(columns.story).split(SCENE_BREAK);
    const count = pictures.length || segments.length;
    // Text to spare is told over the last scene.
    const texts = Array.from({ length: count }, (_, index) =>
      segments.slice(index, index === count - 1 ? undefined : index + 1).join(' '),
    );
    const pieces = texts.map((text) => text.split(MIDWAY_MARK).map((piece) => piece.replace(/\s+/g, ' ').trim()));
    const characters = [...namesIn(row.typed(columns.characters))];
    const { questions, sceneTexts } = readQuestions(row, columns, headings, pieces, {
      characters,
      scenePictures: pictures,
      wording,
      hasPicture: setting.hasPicture,
    });
    return {
      level,
      characters,
      scenes: sceneTexts.map((text, index) => {
        const cell = pictures[index];
        return { text, ...(cell && { picture: readPicture(cell, level, source, setting) }) };
      }),
      questions,
      notes: notesOf(row, columns, headings, width),
    };
  });

  const levelCells = new Set(rows.map(([, row]) => row.placeOf(0).cell));
  const comments = sheet.rows
    .filter(({ number }) => number !== columns.headerRow && !levelCells.has(`A${number}`))
    .map(({ cells }) => cells.filter(Boolean).join(' | '));
  const people = readPeople(source, levels);
  const ownNames = people.filter(({ isOwn }) => isOwn).map((person) => person.name);
  return {
    title: levels.map(({ notes }) => notes[TITLE_HEADING]).find(Boolean) ?? titleOf(name),
    language: rows.map(([, row]) => row.text(columns.language)).find(Boolean) ?? '',
    onlyFor: [...(first.onlyFor ?? [])],
    people,
    drawings: scenes.scenes,
    levels: levels.map(({ notes: { [TITLE_HEADING]: _, ...notes }, characters, ...level }) => ({
      ...level,
      characters: characters.filter((each) => !ownNames.includes(each)),
      notes,
    })),
    recordings: {},
    comments,
  };
}
