import { haveSameBytes } from '../../formats/files/archive.ts';
import type { Layer } from '../../formats/files/content.ts';
import { isUsable } from '../../formats/files/file-kinds.ts';
import { isInStudio } from '../../formats/files/studio-folder.ts';
import { asArriving, isBookkeeping } from '../content/importing/arrival.ts';
import { changeOf } from '../content/importing/content-change.ts';
import { readImportList } from '../content/importing/import-list.ts';
import { storiesInSheets, withPersonalHeld } from '../content/importing/personal-stories.ts';
import { findRivals } from '../content/importing/rivals.ts';
import type { ContentHome } from './home.ts';
import { setTellsBundled } from './home-content.ts';
import { addToHome, type ImportOptions, whereItWent } from './import-files.ts';
import { findPack, packFiles, removePack, type StoredPack, storePack } from './packs.ts';
import { changeStudioPack, readStudioPack } from './studio-pack.ts';

/** Content that this browser keeps outside the study's home, as earlier releases stored it. */

/** The files and stories of the server's folder that this browser does not play, because it has its own. */
export async function hiddenByBrowser({ library }: ContentHome): Promise<string[]> {
  const served = library.served?.layer ?? [];
  const own = library.local?.layer.filter(({ path }) => isUsable(path) && !isBookkeeping(path)) ?? [];
  if (own.length === 0 || served.length === 0) return [];
  const hidden: string[] = [];
  for (const [file, rivals] of await findRivals(own, [served, []]))
    for (const rival of rivals) if (!(await haveSameBytes(file, rival.file))) hidden.push(rival.file.path);
  if (library.pack && (await hasPlacedStories(library.pack.layer))) {
    const imported = new Set((await readImportList(served)).imports.flatMap(({ files }) => files));
    const placed = served.filter(({ path }) => !isInStudio(path) && !imported.has(path));
    hidden.push(...(await storiesInSheets(placed)).map(({ sheet }) => sheet.file));
  }
  return [...new Set(hidden)];
}

async function hasPlacedStories(layer: Layer): Promise<boolean> {
  return (await storiesInSheets(layer.filter(({ path }) => !isInStudio(path)))).length > 0;
}

export async function removeStoredPack({ library, study }: ContentHome, pack: StoredPack): Promise<void> {
  if (pack.isStudioPack) {
    const paths = (pack.files ?? []).map(([path]) => path);
    await changeStudioPack(study, await changeOf(await readStudioPack(study), [], paths));
    await library.refresh('device');
    return;
  }
  if (library.pack?.id === pack.id) await library.usePack(undefined);
  await removePack(pack.id);
}

/** The pack goes only once the home has its files. Those that the adult leaves out stay, as a pack that is not in use. */
export async function moveStoredPack(home: ContentHome, listed: StoredPack, options: ImportOptions): Promise<string> {
  const pack = { ...listed, files: (await findPack(listed.id))?.files ?? [] };
  const { name, isStudioPack } = pack;
  const stored = packFiles(pack).filter(({ path }) => isUsable(path));
  const inUse = home.library.pack?.id === pack.id ? home.library.pack.layer : undefined;
  const hidBundled = inUse !== undefined && (await hasPlacedStories(inUse));
  // Only the studio pack is known to have been made for this study's children.
  const files = await withPersonalHeld(await asArriving(stored), isStudioPack);
  const done = await addToHome(home, { name, files, without: inUse }, options);
  if (!done) return 'Nothing was moved.';
  const notes = [`Moved ${name} into the study. ${whereItWent(home)}`, ...done.notes];
  const { leftOut } = done.plan;
  if (leftOut.length > 0) {
    await storePack(`${name} (not moved)`, leftOut);
    notes.push(`What was left out is kept here as ${name} (not moved).`);
  }
  // This tablet goes on telling what it told. On the server, that choice would take the bundled stories from the others.
  if (hidBundled && home.kind === 'device') await setTellsBundled(home, false);
  else if (hidBundled)
    notes.push('Its stories are now told as well as the others. See “Tell the bundled stories too”.');
  await removeStoredPack(home, pack);
  return notes.join('\n');
}
