import type { SheetItem } from '../../../activities/hooks.ts';
import { loadHooks } from '../../../activities/list.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { HELD_RECORDINGS, isHeldRecording } from '../../../formats/files/studio-folder.ts';
import type { Arriving } from './arrival.ts';
import { asLayer } from './content-change.ts';
import { isHeldId } from './held-ids.ts';

// Also where only the inside of the studio's folder was zipped.
const NAMED_RECORDING = /(^|\/)speech\/names\/.*\.(wav|mp3|ogg|m4a)$/i;

/** Every activity's items in these files. `beside` are the other files of the folder. */
export async function storiesInSheets(files: Layer, beside?: Layer): Promise<SheetItem[]> {
  const hooks = await loadHooks('importing');
  return (await Promise.all(hooks.map(({ itemsInSheets }) => itemsInSheets(files, beside)))).flat();
}

/** Holds the personal stories and named recordings of another study. What was already held stays held in any study. */
export async function withPersonalHeld(files: Arriving[], isFromThisStudy: boolean): Promise<Arriving[]> {
  if (isFromThisStudy) {
    const heldStories = (await storiesInSheets(asLayer(files))).filter(({ onlyFor }) => onlyFor.some(isHeldId));
    const heldSheets = new Set(heldStories.map(({ sheet }) => sheet.file));
    return files.map((file) => ({ ...file, isHeld: isHeldRecording(file.path) || heldSheets.has(file.path) }));
  }
  let held = files;
  for (const { holdPersonal } of await loadHooks('importing')) held = await holdPersonal(held);
  return held.map((file) =>
    NAMED_RECORDING.test(file.path) ? { ...file, path: HELD_RECORDINGS + fileNameOf(file.path), isHeld: true } : file,
  );
}

/** Whether two files hold one personal story, whomever each is for. */
export async function isSamePersonalStory(a: ContentFile, b: ContentFile): Promise<boolean> {
  const textOf = async (file: ContentFile): Promise<string> =>
    (await storiesInSheets([file])).map(({ csvFor }) => new TextDecoder().decode(csvFor(['']))).join();
  const text = await textOf(a);
  return text !== '' && text === (await textOf(b));
}
