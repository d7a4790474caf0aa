import { GameReader } from '../../../activities/stories/game/game.ts';
import type { StoryScript } from '../../../activities/stories/model/story-script.ts';
import { pathKey, stemOf } from '../../../core/messages/names.ts';
import { Content, type ContentFile, type Layer } from '../../../formats/files/content.ts';
import { isInStudio, STUDIO_NAMES, STUDIO_SPEECH } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { findRecording, recordingName } from '../../../platform/content/recordings.ts';
import type { SaveRequest } from '../../../platform/content/saving/save-request.ts';
import { readWrittenList, WRITTEN_LIST_PATH } from '../../../platform/content/saving/written-list.ts';
import { versionOf } from '../editor/build-story.ts';
import { storyKey } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import { hasPlaceholder, linesToSay, namesOfListeners } from './lines-to-say.ts';

/** A recording is played wherever its words are said, so a change to one may reach other stories. */

interface Sentence {
  text: string;
  /** By name. */
  stories: Map<string, StoryScript>;
}

/** A save would delete or replace this recording, which other stories play too. */
export interface SharedChange {
  path: string;
  text: string;
  isDeleted: boolean;
  /** The keys of those stories. */
  stories: string[];
}

/** Every sentence of every story that is told, by the name of its recording. */
async function readSentences(studio: Studio): Promise<Map<string, Sentence>> {
  const { layers, studyLanguage } = studio.setting;
  const reader = new GameReader(new Content(layers), new Problems(), studyLanguage);
  reader.readsEveryStory = true;
  const sentences = new Map<string, Sentence>();
  for (const story of (await reader.read('general')).stories) {
    const texts = story.lines.flatMap((line) => (line.op === 'say' ? line.text : []));
    const named = texts.filter(hasPlaceholder);
    const listeners = named.length > 0 ? namesOfListeners(studio, story, story.onlyFor) : [];
    for (const { text } of [...linesToSay(texts, {}), ...listeners.flatMap((names) => linesToSay(named, names))]) {
      const sentence = sentences.get(recordingName(text)) ?? { text, stories: new Map() };
      sentence.stories.set(story.name, story);
      sentences.set(recordingName(text), sentence);
    }
  }
  return sentences;
}

/** Gives the other stories that say the words of each recording. With no paths, no story is read. */
async function othersSaying(
  studio: Studio,
  story: string,
  paths: string[],
): Promise<{ path: string; text: string; others: StoryScript[] }[]> {
  const sentences = paths.length > 0 ? await readSentences(studio) : undefined;
  return paths.flatMap((path) => {
    const { text = '', stories } = sentences?.get(recordingName(stemOf(path))) ?? {};
    const others = [...(stories?.values() ?? [])].filter(({ name }) => name !== storyKey(story));
    return others.length > 0 ? { path, text, others } : [];
  });
}

/** The recordings that the studio has noted as a saved story's. */
export async function recordingsOf(story: string, folder: Layer): Promise<ContentFile[]> {
  const list = await readWrittenList(folder.find(({ path }) => pathKey(path) === WRITTEN_LIST_PATH));
  return folder.filter(
    ({ path }) => path.startsWith(STUDIO_SPEECH) && list.get(pathKey(path))?.includes(storyKey(story)),
  );
}

export async function sharedChanges({ story, files, remove }: SaveRequest, studio: Studio): Promise<SharedChange[]> {
  const content = new Content(studio.setting.layers);
  const changed = remove.filter((path) => studio.folders.own.some((file) => file.path === path));
  for (const [path, bytes] of files.filter(([each]) => each.startsWith(STUDIO_SPEECH))) {
    const old = await findRecording(content, stemOf(path))?.read();
    if (old && versionOf(old) !== versionOf(bytes)) changed.push(path);
  }
  return (await othersSaying(studio, story, changed)).map(({ path, text, others }) => ({
    path,
    text,
    isDeleted: remove.includes(path),
    stories: others.map(({ name }) => name),
  }));
}

/** Hands the recordings that a story no longer uses to the other stories that play them, so that they stay. */
export async function withSharedKept(request: SaveRequest, studio: Studio): Promise<SaveRequest> {
  const { story, uses, remove } = request;
  const had = (await recordingsOf(story, studio.folders.own)).map(({ path }) => path);
  const dropped = had.filter((path) => !uses.includes(path) && !remove.includes(path));
  const sharedWith = (await othersSaying(studio, story, dropped)).map(({ path, others }) => {
    // A child's name must not outlast their stories because a bundled character has it too.
    const heirs = others.filter(({ source }) => !path.startsWith(STUDIO_NAMES) || isInStudio(source.file));
    return [path, heirs.map(({ name }) => name)];
  });
  return { ...request, sharedWith: Object.fromEntries(sharedWith) };
}
