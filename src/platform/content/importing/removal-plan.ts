import { pathKey } from '../../../core/messages/names.ts';
import type { Incoming } from '../../../formats/files/archive.ts';
import { Content, type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { isInStudio, isNamedRecording } from '../../../formats/files/studio-folder.ts';
import { recordingsIn } from '../recordings.ts';
import type { WrittenList } from '../saving/written-list.ts';
import { storyOfFile } from './arrival.ts';
import { type ContentChange, changeOf, fileOfBytes } from './content-change.ts';
import { importListFile, writtenListFile, writtenListOf } from './home-lists.ts';
import { IMPORT_LIST_PATH, isKeptImport, keptImportOf, readImportList, withoutFiles } from './import-list.ts';
import type { ImportSetting } from './import-plan.ts';
import { drawnContent, isMedia, mediaUsers } from './media-users.ts';

export interface RemovalPlan {
  change: ContentChange;
  /** The pictures and sounds that stay on the list under a name of their own, and the stories that need them. */
  kept: { paths: string[]; stories: string[] };
}

/** Takes the stories that go off the studio's list, and settles from it which of the studio's files go with them. */
function settleStudioFiles(written: WrittenList, gone: Set<string>): void {
  // A story may have gained or lost its drawings since, so its spreadsheet decides.
  const stories = new Set([...gone].filter((key) => !key.endsWith('.json')).map(storyOfFile));
  for (const [key, users] of written) {
    const left = users.filter((user) => !stories.has(user) && !(user === '' && gone.has(key)));
    if (left.length > 0) {
      written.set(key, left);
      gone.delete(key);
    } else {
      written.delete(key);
      if (isInStudio(key)) gone.add(key);
    }
  }
}

/** The files of `going` for which a story that stays would find no other, each with those stories. */
async function stillNeeded(going: Layer, { home, beneath, studyLanguage }: ImportSetting) {
  const media = new Set(going.filter(({ path }) => isMedia(path) && !isNamedRecording(path)));
  if (media.size === 0) return [];
  const goes = new Set(going);
  const staying = home.filter((file) => !goes.has(file));
  const told = await drawnContent([[...staying, ...media], ...beneath]);
  // What goes is searched last. The empty layer keeps it from being taken for the bundled content.
  const lookIn = new Content([...(await drawnContent([staying, ...beneath])).layers, going, []]);
  return [...(await mediaUsers(told, studyLanguage, lookIn))].filter(([file]) => media.has(file));
}

/** A sound of one word is a recording only beside a spreadsheet, so it moves to `speech/` when the last one goes. */
async function movesOf(needed: ContentFile[], before: Layer, after: Layer): Promise<Map<ContentFile, Incoming>> {
  const [was, is] = [new Set(recordingsIn(before)), new Set(recordingsIn(after))];
  const moves = new Map<ContentFile, Incoming>();
  for (const file of needed.filter((each) => was.has(each) && !is.has(each)))
    moves.set(file, fileOfBytes(`speech/${fileNameOf(file.path)}`, await file.read()));
  return moves;
}

/** Takes an import out again. A file stays if another import brought it too, or if another story has come to use it. */
export async function planRemoval(name: string, setting: ImportSetting): Promise<RemovalPlan> {
  const { home } = setting;
  const list = await readImportList(home);
  const others = list.imports.filter((each) => each.name !== name);
  const shared = new Set(others.flatMap(({ files }) => files.map(pathKey)));
  const files = list.imports.find((each) => each.name === name)?.files ?? [];
  const gone = new Set(files.map(pathKey).filter((key) => !shared.has(key)));
  const written = [...gone].some(isInStudio) ? await writtenListOf(home) : undefined;
  if (written) settleStudioFiles(written, gone);

  const isGoing = ({ path }: ContentFile): boolean => gone.has(pathKey(path));
  const users = new Map(isKeptImport(name) ? [] : await stillNeeded(home.filter(isGoing), setting));
  const needed = [...users.keys()];
  const moves = await movesOf(needed, home, [...home.filter((file) => !isGoing(file)), ...needed]);
  for (const { path } of needed.filter((file) => !moves.has(file))) {
    gone.delete(pathKey(path));
    if (isInStudio(path)) written?.set(pathKey(path), ['']);
  }
  const paths = needed.map((file) => (moves.get(file) ?? file).path);
  const imports = others.filter((each) => paths.length === 0 || each.name !== keptImportOf(name));
  const keptBefore = others.find((each) => each.name === keptImportOf(name))?.files ?? [];
  if (paths.length > 0) imports.push({ name: keptImportOf(name), files: [...keptBefore, ...paths] });

  const after = withoutFiles({ ...list, imports }, (path) => gone.has(pathKey(path)));
  const isEmpty = after.imports.length + Object.keys(after.held).length === 0 && after.tellsBundled === undefined;
  const change = await changeOf(
    home,
    [...(isEmpty ? [] : [importListFile(after)]), ...(written ? [writtenListFile(written)] : []), ...moves.values()],
    [...gone, ...(isEmpty ? [IMPORT_LIST_PATH] : [])],
  );
  return { change, kept: { paths, stories: [...users.values()].flat() } };
}
