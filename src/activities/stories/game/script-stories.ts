import { pathKey } from '../../../core/messages/names.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { reportUnreadable } from '../../../formats/files/read-json.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import { meaningfulLines } from '../../../formats/files/text.ts';
import { languageTag, notALanguage } from '../../../formats/language-tag.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import {
  type LanguageSetting,
  languageOfStory,
  type StoryLanguage,
} from '../../../platform/content/languages/story-language.ts';
import { emotionWordIn } from '../../../platform/content/questions/emotions.ts';
import { MAX_LEVEL } from '../../../platform/study/levels.ts';
import { languageNamedIn } from '../model/language-comment.ts';
import { parseSceneList, SCENE_LIST_FILE, type SceneList } from '../model/scene-list.ts';
import type { StoryScript } from '../model/story-script.ts';
import type { WrittenScript } from '../model/write-script.ts';
import { guessScenes, sceneLetters } from '../original/guess-scenes.ts';
import { type Line, parseScript } from '../scripts/script.ts';

/** Stories that come as ready-made `<story>-<level>.txt` scripts. */

export interface ScriptSources {
  layer: Layer;
  scripts: readonly ContentFile[];
  database: ContentFile | undefined;
  /** A sheet's story wins over a script of the same name and level. */
  fromSheets: readonly WrittenScript[];
  setting: LanguageSetting;
}

export const STORY_SCRIPT = /^(?!session-\d|demo-story-1\.)(.+)-(\d+)\.txt$/;

async function readSceneLists(layer: Layer, problems: Problems): Promise<SceneList> {
  const all: SceneList = new Map();
  for (const file of layer.filter(({ path }) => fileNameOf(pathKey(path)) === SCENE_LIST_FILE)) {
    try {
      for (const [script, scenes] of await parseSceneList(await readTextFile(file, problems))) all.set(script, scenes);
    } catch (error) {
      reportUnreadable(file.path, error, problems);
    }
  }
  return all;
}

async function readDatabaseScenes(file: ContentFile, problems: Problems): Promise<SceneList> {
  try {
    const { readDatabase } = await import('../original/database.ts');
    return (await readDatabase(await file.read())).scenes;
  } catch (error) {
    problems.error({ file: file.path }, messageOf(error));
    return new Map();
  }
}

/** Parts of a session, and lists of lines, may be numbered too. */
function readsLikeStory(path: string, tagged: string): boolean {
  const text = tagged.replace(/^\*\*[^\t\n]*\t/gm, '');
  if (/^[ \t]*(opal[ \t]+load_story|story([ \t]+setup)?[ \t]*$)/im.test(text)) return false;
  if (/(^|\/)(stories\/|story_scripts\/|story[-_][^/]*$)/.test(pathKey(path)))
    return /^[ \t]*(robot[ \t]+do|opal[ \t]+[a-z_]+)(\s|$)/im.test(text);
  return /^[ \t]*opal[ \t]+highlight\w*[ \t]+scene/im.test(text) && !/setup_story_scene/i.test(text);
}

function isSameScript(a: string, b: string): boolean {
  const words = (text: string): string =>
    meaningfulLines(text)
      .map((line) => line.text.replace(/\s+/g, ' '))
      // The first release's `opal import` left the glow on through questions.
      .filter((line) => !line.startsWith('OPAL HIGHLIGHT'))
      .join('\n');
  return words(a) === words(b);
}

function languageOf(
  script: string,
  lines: Line[],
  place: Place,
  setting: LanguageSetting,
  problems: Problems,
): StoryLanguage {
  const typed = languageNamedIn(script);
  const named = languageTag(typed ?? '');
  if (typed && !named) problems.warn(place, notALanguage(typed));
  const text = lines.map((line) => (line.op === 'say' ? line.text : '')).join(' ');
  const pictures = lines.flatMap((line) => (line.op === 'loadAnswers' ? line.answers : []));
  const answers = pictures.flatMap((picture) => emotionWordIn(picture) ?? []);
  const cure = 'Begin it with a line such as "# language: Spanish", or set the language of the study.';
  return languageOfStory({ named, text, answers, place, cure }, setting, problems);
}

async function fillScenes(
  stories: StoryScript[],
  { layer, database }: ScriptSources,
  problems: Problems,
): Promise<void> {
  const lacking = stories.filter(({ scenes }) => scenes.length === 0);
  if (lacking.length === 0) return;
  const known = database ? await readDatabaseScenes(database, problems) : undefined;
  const letters = sceneLetters(layer);
  const levels = new Map<string, StoryScript[]>();
  for (const story of stories) levels.set(story.name, [...(levels.get(story.name) ?? []), story]);
  for (const story of lacking) {
    const listed = known?.get(`${story.name}-${story.level}`);
    story.scenes = listed ?? guessScenes(story, levels.get(story.name) ?? [], letters);
    if (listed) continue;
    problems.warn(
      story.source,
      `No spreadsheet, ${SCENE_LIST_FILE} or database lists this story's scenes, so they are taken to be ${story.scenes.join(', ')}.`,
    );
  }
}

export async function readScriptStories(sources: ScriptSources, problems: Problems): Promise<StoryScript[]> {
  const files = sources.scripts.filter(({ path }) => STORY_SCRIPT.test(fileNameOf(pathKey(path))));
  if (files.length === 0) return [];
  const listed = await readSceneLists(sources.layer, problems);
  const sheets = new Map(sources.fromSheets.map((story) => [`${story.name}-${story.level}`, story]));
  const stories = new Map<string, StoryScript>();
  for (const file of files) {
    const [, name = '', digits] = STORY_SCRIPT.exec(fileNameOf(pathKey(file.path))) ?? [];
    const [level, source] = [Number(digits), { file: file.path }];
    const key = `${name}-${level}`;
    const text = await readTextFile(file, problems).catch((error) => {
      problems.error(source, `This file cannot be read: ${messageOf(error)}`);
      return '';
    });
    if (!listed.has(key) && !readsLikeStory(file.path, text)) continue;
    const [sheet, earlier] = [sheets.get(key), stories.get(key)];
    if (level < 1 || level > MAX_LEVEL)
      problems.warn(source, `Levels run from 1 to ${MAX_LEVEL}, so this is not played.`);
    else if (earlier) problems.warn(source, `${earlier.source.file} has the same name, and is played instead.`);
    else if (!sheet) {
      const lines = parseScript(file.path, text, problems);
      stories.set(key, {
        name,
        level,
        source,
        scenes: listed.get(key) ?? [],
        lines,
        ...languageOf(text, lines, source, sources.setting, problems),
      });
    } else if (!isSameScript(sheet.text, text))
      problems.warn(source, `This differs from the story in ${sheet.source.file}, which is played instead.`);
  }
  await fillScenes([...stories.values()], sources, problems);
  return [...stories.values()];
}
