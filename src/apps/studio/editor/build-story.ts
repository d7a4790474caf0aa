import type { Story } from '../../../activities/stories/model/story.ts';
import { storyIdIn } from '../../../activities/stories/sheets/story-names.ts';
import { storiesFromSheet } from '../../../activities/stories/sheets/story-sheet.ts';
import { addToCrc } from '../../../core/util/crc32.ts';
import { Content, type ContentFile, type Layer } from '../../../formats/files/content.ts';
import { studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import type { LanguageSetting } from '../../../platform/content/languages/story-language.ts';
import { hasPicture } from '../../../platform/content/questions/cards.ts';
import type { Draft } from '../model/draft.ts';
import { type StoryFiles, writeFiles } from '../model/write-files.ts';

/** A draft as the game would find it, once saved. The editor shows this, so what it shows is what is played. */
export interface BuiltStory extends StoryFiles {
  /** As it was typed, and with its names hidden. */
  draft: Draft;
  hidden: Draft;
  name: string;
  /** Its own files are the first layer. */
  content: Content;
  levels: Story[];
}

const sums = new WeakMap<Uint8Array, string>();

/** A photo or a sound is the same bytes from one edit to the next, and is summed once. */
export function versionOf(bytes: Uint8Array): string {
  const sum = sums.get(bytes) ?? `${bytes.length.toString(16)}${addToCrc(0, bytes).toString(16).padStart(8, '0')}`;
  sums.set(bytes, sum);
  return sum;
}

export const soundId = (wav: Uint8Array): string => `sound-${versionOf(wav)}`;

/** Whether a real picture has the name that a drawing of this letter would have, and so would be shown instead. */
export function hasRealPicture(built: BuiltStory | undefined, letter: string): boolean {
  return ['b', 'p'].some((kind) => {
    const file = built?.content.picture(`scenes/${storyIdIn(built.name)}-${letter}-${kind}`);
    return file !== undefined && file.drawnFaces === undefined;
  });
}

export async function buildStory(
  story: Pick<BuiltStory, 'draft' | 'hidden' | 'name'>,
  media: ReadonlyMap<string, Uint8Array>,
  surroundings: Layer[],
  setting: LanguageSetting,
): Promise<BuiltStory> {
  const { hidden, name } = story;
  const written = writeFiles(hidden, name, (id) => media.get(id));
  const files = [...written.files].map(
    ([path, bytes]): ContentFile => ({
      path,
      version: `draft ${versionOf(bytes)}`,
      size: bytes.length,
      read: async () => bytes,
    }),
  );
  const isDeleted = ({ path }: ContentFile): boolean => hidden.recordings[path] === null;
  const around = surroundings.map((layer) =>
    layer.some(isDeleted) ? layer.filter((file) => !isDeleted(file)) : layer,
  );
  const content = new Content([await withDrawings(files), ...around]);
  const rows = written.rows.map((cells, index) => ({ number: index + 1, cells }));
  const sheet = { file: studioSheetPath(name), name, rows, doubts: [] };
  const levels = storiesFromSheet(
    sheet,
    { ...setting, hasPicture: (picture) => hasPicture(content, picture) },
    new Problems(),
  );
  return { ...story, ...written, content, levels: levels ?? [] };
}
