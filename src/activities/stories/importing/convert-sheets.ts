import { counted } from '../../../core/util/counted.ts';
import { readLanguages } from '../../../platform/content/languages/languages.ts';
import { hasPicture } from '../../../platform/content/questions/cards.ts';
import type { Converted, Converting } from '../../hooks.ts';
import { formatSceneList, parseSceneList, SCENE_LIST_FILE } from '../model/scene-list.ts';
import { readSheetStories } from '../sheets/sheet-stories.ts';

/** A script for each level of each story, and the list of their scene pictures, which keeps those of earlier imports. */
export async function convertSheets({
  sheets,
  content,
  studyLanguage,
  problems,
}: Converting): Promise<Converted | undefined> {
  const setting = {
    languages: await readLanguages(content, problems),
    studyLanguage,
    hasPicture: (name: string) => hasPicture(content, name),
  };
  const stories = await readSheetStories(sheets, setting, problems, content.layers[0]);
  if (stories.length === 0) return undefined;
  const names = new Set(stories.map(({ name }) => name));
  return {
    summary: `${counted(stories.length, 'script')} for ${counted(names.size, 'story', 'stories')}`,
    async files(earlier) {
      const scenes = (await earlier(SCENE_LIST_FILE, parseSceneList)) ?? new Map();
      const files = new Map<string, string>();
      for (const story of stories) {
        const script = `${story.name}-${story.level}`;
        files.set(`${script}.txt`, story.text);
        scenes.set(script, story.scenes);
      }
      return files.set(SCENE_LIST_FILE, formatSceneList(scenes));
    },
  };
}
