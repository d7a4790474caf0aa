import { pathKey } from '../../../core/messages/names.ts';
import { haveSameBytes } from '../../../formats/files/archive.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { isInStudio, studioScenesPath, studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { fileOfBytes, finderIn, sumOfBytes } from '../importing/content-change.ts';
import { checkSaveRequest, type SaveRequest } from './save-request.ts';
import { formatWrittenList, readWrittenList, WRITTEN_LIST_PATH, type WrittenList } from './written-list.ts';

/** What a save comes to. The server and a pack both carry this out, so they refuse and tidy alike. */
export interface SavePlan {
  /** In the order to write them, so that a story never lacks a picture and no file is ever off the list. */
  write: [path: string, bytes: Uint8Array][];
  remove: string[];
}

/** The story's files are not those that were edited: `changed` elsewhere, or `foreign`, which the studio did not write. */
export class SaveConflict extends Error {
  readonly kind: 'changed' | 'foreign';

  constructor(kind: SaveConflict['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

const NO_STORY = '';

/** Differs when a story's spreadsheet or its scenes do. */
export function storySum(sheet: Uint8Array, scenes: Uint8Array = new Uint8Array()): string {
  return [sheet, scenes].map(sumOfBytes).join(' ');
}

type Find = (path: string) => ContentFile | undefined;

async function refuseIfChanged({ story, basedOn, files }: SaveRequest, find: Find): Promise<void> {
  const sheet = await find(studioSheetPath(story))?.read();
  if (!sheet) return;
  const sum = storySum(sheet, await find(studioScenesPath(story))?.read());
  const given = new Map(files);
  const newSheet = given.get(studioSheetPath(story));
  // A save whose reply was lost is sent again.
  const isRepeat = newSheet && sum === storySum(newSheet, given.get(studioScenesPath(story)));
  if (sum !== basedOn && !isRepeat) throw new SaveConflict('changed', 'This story has been changed somewhere else.');
}

/** Gives the files that no story needs any longer. */
function noteUses(list: WrittenList, { story, uses, files, remove, sharedWith = {} }: SaveRequest): string[] {
  const user = story.toLowerCase();
  const [used, given, removed] = [uses, files.map(([path]) => path), remove].map(
    (paths) => new Set(paths.map(pathKey)),
  );
  const heirs = new Map(Object.entries(sharedWith).map(([path, stories]) => [pathKey(path), stories]));
  for (const [path, users] of list) {
    const now = new Set([...users.filter((each) => each !== user), ...(heirs.get(path) ?? [])]);
    if (used?.has(path)) now.add(user);
    else if (given?.has(path)) now.add(NO_STORY);
    list.set(path, removed?.has(path) ? [] : [...now]);
  }
  return [...list].filter(([, users]) => users.length === 0).map(([path]) => path);
}

export async function planSave(layer: Layer, request: SaveRequest): Promise<SavePlan> {
  checkSaveRequest(request);
  const find = finderIn(layer);
  const list = await readWrittenList(find(WRITTEN_LIST_PATH));
  await refuseIfChanged(request, find);
  const sheetPath = studioSheetPath(request.story);
  const refuseIfForeign = ({ path }: ContentFile): void => {
    if (!list.has(pathKey(path)))
      throw new SaveConflict('foreign', `${path} was not made in the studio, so it is left as it is.`);
  };
  const sheet = find(sheetPath);
  if (sheet && request.uses.length === 0) refuseIfForeign(sheet);
  const write: SavePlan['write'] = [];
  for (const [path, bytes] of request.files) {
    const old = find(path);
    if (old && (await haveSameBytes(old, fileOfBytes(path, bytes)))) continue;
    if (old) refuseIfForeign(old);
    else list.set(pathKey(path), []);
    write.push([old?.path ?? path, bytes]);
  }
  const unused = noteUses(list, request);
  for (const path of unused) list.delete(path);
  const isSheet = (path: string): number => Number(pathKey(path) === pathKey(sheetPath));
  return {
    write: [
      [find(WRITTEN_LIST_PATH)?.path ?? WRITTEN_LIST_PATH, formatWrittenList(list)],
      ...write.sort(([a], [b]) => isSheet(a) - isSheet(b)),
    ],
    remove: unused
      .flatMap((path) => find(path)?.path ?? [])
      .filter(isInStudio)
      .sort((a, b) => isSheet(b) - isSheet(a)),
  };
}
