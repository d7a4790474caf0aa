import { loadHooks } from '../../../activities/list.ts';
import { stemOf } from '../../../core/messages/names.ts';
import { Content, type ContentFile, type Layer, PICTURE_FILE, SOUND_FILE } from '../../../formats/files/content.ts';
import { isNamedRecording } from '../../../formats/files/studio-folder.ts';
import { withDrawings } from '../drawings/drawn-files.ts';
import { findRecording, recordingName, recordingsIn } from '../recordings.ts';

/** Finds the lab's own stories that show a picture or play a sound. */

export const isMedia = (path: string): boolean => PICTURE_FILE.test(path) || SOUND_FILE.test(path);

/** Content as the game has it. The last layer is the bundled one, whose drawings are listed already. */
export async function drawnContent(layers: readonly Layer[]): Promise<Content> {
  return new Content([...(await Promise.all(layers.slice(0, -1).map(withDrawings))), ...layers.slice(-1)]);
}

/** The words that a sentence may come to. A placeholder stands for any child's name. */
function wordingsOf(sentence: string, recorded: string[]): string[] {
  const parts = sentence.split(/\[[^[\]]*\]/).map(recordingName);
  if (parts.length === 1) return [sentence];
  const pattern = new RegExp(`^${parts.join('.+')}$`, 'u');
  return parts.some(Boolean) ? recorded.filter((words) => pattern.test(recordingName(words))) : [];
}

/** For each file of `lookIn` that a story of `content` finds there, the names of those stories. */
export async function mediaUsers(
  content: Content,
  studyLanguage: string | undefined,
  lookIn = content,
): Promise<Map<ContentFile, string[]>> {
  // The studio's own list says which stories keep a recording with a name, so that none outlasts its child's.
  const recordings = lookIn.layers.flatMap(recordingsIn).filter(({ path }) => !isNamedRecording(path));
  const recorded = recordings.map(({ path }) => stemOf(path));
  const users = new Map<ContentFile, string[]>();
  for (const hook of await loadHooks('importing'))
    for (const { name, sentences, filesIn } of await hook.mediaOfItems(content, studyLanguage)) {
      const said = sentences.flatMap((sentence) => wordingsOf(sentence, recorded));
      for (const file of [...filesIn(lookIn), ...said.map((words) => findRecording(lookIn, words))])
        if (file && !users.get(file)?.includes(name)) users.set(file, [...(users.get(file) ?? []), name]);
    }
  return users;
}
