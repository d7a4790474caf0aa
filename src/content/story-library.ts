import { messageOf } from '../messages/errors.ts';
import { pathKey } from '../messages/names.ts';
import type { Layer } from './content.ts';
import type { Problems } from './problems.ts';
import { parseScript } from './script.ts';
import type { ScriptFiles } from './script-files.ts';
import { readCsv } from './sheet.ts';
import type { Story } from './story.ts';
import { storiesFromSheet } from './story-sheet.ts';
import { decodeText } from './text.ts';

/** Every story of one content folder, at every level. */
export async function readStories(layer: Layer, problems: Problems): Promise<Story[]> {
  const sheets = layer.filter(({ path }) => /^stories\/.*\.csv$/.test(pathKey(path)));
  const stories = await Promise.all(
    sheets.map(async (file) => {
      try {
        return storiesFromSheet(readCsv(file.path, await file.read()), problems) ?? [];
      } catch (error) {
        problems.error({ file: file.path }, messageOf(error));
        return [];
      }
    }),
  );
  return stories.flat();
}

/** The original's demo has no spreadsheet: its one story and its scenes are fixed. */
export async function readOriginalDemoStory(scripts: ScriptFiles, problems: Problems): Promise<Story | undefined> {
  const file = scripts.find('demo-story-1.txt');
  if (!file) return undefined;
  return {
    name: 'demo-story',
    level: 1,
    scenes: ['a', 'b', 'c', 'd'].map((letter) => `CR1-${letter}-b.png`),
    layout: { answers: 4, inOrder: true },
    lines: parseScript(file.path, decodeText(await file.read()), problems),
  };
}
