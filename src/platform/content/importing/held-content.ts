import type { SheetItem } from '../../../activities/hooks.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { isHeldRecording, STUDIO_NAMES } from '../../../formats/files/studio-folder.ts';
import { storyOfFile } from './arrival.ts';
import { type ContentChange, changeOf, fileOfBytes, finderIn } from './content-change.ts';
import { formerId, isHeldId } from './held-ids.ts';
import { importListFile, writtenListFile, writtenListOf } from './home-lists.ts';
import { type ImportList, readImportList } from './import-list.ts';
import { storiesInSheets } from './personal-stories.ts';

/** What an import has held back, and how an adult lets it be told. */

export interface HeldStory extends SheetItem {
  /** Whom it was for in the study that it came from. */
  wasFor: string[];
  recordings: ContentFile[];
}

export interface HeldContent {
  stories: HeldStory[];
  /** Those with a name that belong to no held story, such as "Hello, Sam!". */
  recordings: ContentFile[];
}

/** A story that has been given to a child in the studio meanwhile is held no longer. */
export async function readHeld(home: Layer): Promise<HeldContent> {
  const { held } = await readImportList(home);
  const find = finderIn(home);
  const recordings = home.filter(({ path }) => isHeldRecording(path));
  const sheets = Object.keys(held).flatMap((path) => find(path) ?? []);
  const stories = (await storiesInSheets(sheets, home))
    .filter(({ onlyFor }) => onlyFor.some(isHeldId))
    .map((story) => {
      const user = storyOfFile(story.sheet.file);
      const its = recordings.filter(({ path }) => user !== undefined && held[path]?.includes(user));
      return { ...story, wasFor: story.onlyFor.map(formerId), recordings: its };
    });
  const claimed = new Set(stories.flatMap((story) => story.recordings));
  return { stories, recordings: recordings.filter((file) => !claimed.has(file)) };
}

/**
 * Lets held recordings be played, and gives a held story to a participant. A recording of the same words that the study
 * already has is kept, and the held one goes.
 */
export async function planRelease(
  home: Layer,
  recordings: ContentFile[],
  given?: { story: HeldStory; participant: string },
): Promise<ContentChange> {
  const list = await readImportList(home);
  const find = finderIn(home);
  const written = recordings.length > 0 ? await writtenListOf(home) : undefined;
  const moved = new Map<string, string>();
  const files = [];
  for (const { path, read } of recordings) {
    const place = STUDIO_NAMES + fileNameOf(path);
    if (find(place)) continue;
    moved.set(path, place);
    files.push(fileOfBytes(place, await read()));
    written?.set(pathKey(place), list.held[path]?.length ? list.held[path] : ['']);
  }
  if (given) files.push(fileOfBytes(given.story.sheet.file, given.story.csvFor([given.participant])));
  const freed = new Set([...recordings.map(({ path }) => path), given?.story.sheet.file]);
  const after: ImportList = {
    ...list,
    imports: list.imports.map((each) => ({ ...each, files: each.files.map((path) => moved.get(path) ?? path) })),
    held: Object.fromEntries(Object.entries(list.held).filter(([path]) => !freed.has(path))),
  };
  const lists = [importListFile(after), ...(written ? [writtenListFile(written)] : [])];
  return changeOf(
    home,
    [...lists, ...files],
    recordings.map(({ path }) => path),
  );
}
