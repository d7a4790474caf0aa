import { storyIdIn } from '../../../activities/stories/sheets/story-names.ts';
import { studioScenesPath, studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { ownCastName } from '../../../platform/content/questions/subject.ts';
import { toCsv } from '../../../platform/tables/export/column.ts';
import { type Draft, madePicturePath, madePicturesIn } from './draft.ts';
import { withPeopleRenamed } from './drawing-edits.ts';
import { type Field, writeSheet } from './write-sheet.ts';

/** The content files that a draft comes to. */
export interface StoryFiles {
  files: Map<string, Uint8Array>;
  rows: string[][];
  fields: Map<string, Field>;
}

// Without it, Excel takes a CSV file for the machine's own code page.
const BYTE_ORDER_MARK = '\ufeff';

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** One scene to a line and one item to a line, for whoever edits it by hand. */
function scenesText({ people, drawings }: Draft, story: string): string | undefined {
  const keys = new Map(people.map(({ key, name, isOwn }) => [key, isOwn ? ownCastName(storyIdIn(story), name) : key]));
  const cast = people
    .filter(({ look }) => look)
    .map(({ key, look }) => `${JSON.stringify(keys.get(key))}: ${JSON.stringify(look)}`);
  const scenes = Object.entries(drawings).map(([letter, drawing]) => {
    const { items, ...rest } = withPeopleRenamed(drawing, (key) => keys.get(key) ?? key);
    const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
    const head = fields.map(([field, value]) => `${JSON.stringify(field)}: ${JSON.stringify(value)}, `).join('');
    return `"${letter}": {${head}"items": [${items.map((item) => `\n      ${JSON.stringify(item)}`).join(',')}\n    ]}`;
  });
  if (cast.length + scenes.length === 0) return undefined;
  const block = (lines: string[]): string => `{${lines.map((line) => `\n    ${line}`).join(',')}\n  }`;
  return `{\n  "version": 1,\n  "cast": ${block(cast)},\n  "scenes": ${block(scenes)}\n}\n`;
}

/** The draft's names must be hidden already. A picture or sound that `media` lacks is left out. */
export function writeFiles(draft: Draft, story: string, media: (id: string) => Uint8Array | undefined): StoryFiles {
  const { rows, fields } = writeSheet(draft, story);
  const scenes = scenesText(draft, story);
  const files: [string, Uint8Array | undefined][] = [
    [studioSheetPath(story), bytesOf(BYTE_ORDER_MARK + toCsv(rows))],
    [studioScenesPath(story), scenes === undefined ? undefined : bytesOf(scenes)],
    ...madePicturesIn(draft).map((name): [string, Uint8Array | undefined] => [madePicturePath(name), media(name)]),
    ...Object.entries(draft.recordings).map(([path, id]): [string, Uint8Array | undefined] => [
      path,
      id === null ? undefined : media(id),
    ]),
  ];
  return { files: new Map(files.filter((file): file is [string, Uint8Array] => file[1] !== undefined)), rows, fields };
}
