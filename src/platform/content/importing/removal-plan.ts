import { pathKey } from '../../../core/messages/names.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { isInStudio } from '../../../formats/files/studio-folder.ts';
import { storyOfFile } from './arrival.ts';
import { type ContentChange, changeOf } from './content-change.ts';
import { importListFile, writtenListFile, writtenListOf } from './home-lists.ts';
import { IMPORT_LIST_PATH, readImportList, withoutFiles } from './import-list.ts';

/** Takes an import out again. A file stays if another import brought it too, or if another story has come to use it. */
export async function planRemoval(home: Layer, name: string): Promise<ContentChange> {
  const list = await readImportList(home);
  const others = list.imports.filter((each) => each.name !== name);
  const shared = new Set(others.flatMap(({ files }) => files.map(pathKey)));
  const files = list.imports.find((each) => each.name === name)?.files ?? [];
  const gone = new Set(files.map(pathKey).filter((key) => !shared.has(key)));
  const written = [...gone].some(isInStudio) ? await writtenListOf(home) : undefined;
  // A story may have gained or lost its drawings since, so its spreadsheet decides.
  const stories = new Set([...gone].filter((key) => !key.endsWith('.json')).map(storyOfFile));
  for (const [key, users] of written ?? []) {
    const left = users.filter((user) => !stories.has(user) && !(user === '' && gone.has(key)));
    if (left.length > 0) {
      written?.set(key, left);
      gone.delete(key);
    } else {
      written?.delete(key);
      if (isInStudio(key)) gone.add(key);
    }
  }
  const after = withoutFiles({ ...list, imports: others }, (path) => gone.has(pathKey(path)));
  const isEmpty = after.imports.length + Object.keys(after.held).length === 0 && after.tellsBundled === undefined;
  return changeOf(
    home,
    [...(isEmpty ? [] : [importListFile(after)]), ...(written ? [writtenListFile(written)] : [])],
    [...gone, ...(isEmpty ? [IMPORT_LIST_PATH] : [])],
  );
}
