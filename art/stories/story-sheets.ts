import { existsSync, readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { drawScene, readScenes } from '../../src/art-kit/index.ts';
import { SCENES_FILE } from '../../src/formats/files/file-kinds.ts';
import { parseJson } from '../../src/formats/files/json.ts';
import { storyIdOf } from '../../src/platform/content/drawings/drawings.ts';
import type { Sheet } from './sheet-page.ts';

const FOLDER = new URL('../../public/stories/', import.meta.url);
const LEVEL_SHOWN = { p: '5', b: '10' };

/** The text of a level, by the letter of its scene. */
function sentences(name: string, level: string): Map<string | undefined, string> {
  const file = new URL(name.replace(SCENES_FILE, '.csv'), FOLDER);
  const rows = existsSync(file)
    ? Papa.parse<Record<string, string>>(readFileSync(file, 'utf8'), { header: true }).data
    : [];
  const row = rows.find(({ Level }) => Level === level) ?? {};
  return new Map(row.Story?.split('//').map((text, index) => [row[`Scene ${index + 1} graphic`], text.trim()]));
}

function storySheet(name: string): Sheet {
  const { scenes, faults } = readScenes(parseJson(readFileSync(new URL(name, FOLDER), 'utf8')));
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const cells = (['p', 'b'] as const).flatMap((kind) => {
    const told = sentences(name, LEVEL_SHOWN[kind]);
    return [...scenes].map(([letter, scene]) => ({
      svg: drawScene(scene[kind]),
      caption: `${letter}-${kind}: ${told.get(letter) ?? ''}`,
    }));
  });
  return { columns: scenes.size, width: 460, cells };
}

/** By story: its plain scenes above its full ones. */
export const STORY_SHEETS: Record<string, () => Sheet> = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((name) => SCENES_FILE.test(name))
    .map((name) => [storyIdOf(name), () => storySheet(name)]),
);
