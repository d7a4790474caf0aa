import { pathKey } from '../../../core/messages/names.ts';
import { quote } from '../../../core/util/errors.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { haveSameBytes } from '../../../formats/files/archive.ts';
import { type ContentFile, fileNameOf, folderOf, type Layer } from '../../../formats/files/content.ts';
import { isUsable, SCENES_FILE, SHEET_FILE } from '../../../formats/files/file-kinds.ts';
import { conversionKey, needsConverting } from '../../../formats/files/skipped-files.ts';
import { isHeldRecording, isInStudio, STUDIO_NAMES } from '../../../formats/files/studio-folder.ts';
import { type Arriving, storyOfFile } from './arrival.ts';
import { asLayer, type ContentChange, changeOf, checkChange, finderIn, layerAfter } from './content-change.ts';
import { importListFile, writtenListFile, writtenListOf } from './home-lists.ts';
import { type ImportList, readImportList, withoutFiles } from './import-list.ts';
import { drawnContent, isMedia, mediaUsers } from './media-users.ts';
import { newErrors } from './new-errors.ts';
import { isSamePersonalStory } from './personal-stories.ts';
import { findRivals, type Rival } from './rivals.ts';
import { type ImportShare, type SessionQuestion, sessionPartsOf } from './session-changes.ts';

/** Plans an import for either home: the server's folder, or a browser's store. */

export interface ImportSetting {
  /** The folder that is imported into. */
  home: Layer;
  /** The folders that the home wins over. The last is the bundled content. */
  beneath: readonly Layer[];
  studyLanguage: string | undefined;
}

/** An arriving file, and the different one whose place it would take. */
export interface Clash {
  path: string;
  other: string;
  /** The other file would be gone for good. Otherwise it is only no longer used. */
  isLoss: boolean;
  /** Set where the two share only this story. */
  story?: string;
  /** What it would change in the sessions. */
  effect?: string;
  /** The study's stories that show or play the other file. */
  usedBy?: string[];
}

/** Says what to do where an import meets the study's own files. Undefined calls the import off. */
export type ClashChoice = 'replace' | 'keep' | undefined;

/** What an adult may be asked before an import. */
export interface ImportQuestions {
  choose(clashes: Clash[]): Promise<ClashChoice>;
  chooseShare(question: SessionQuestion): Promise<ImportShare>;
}

export interface ImportPlan {
  change: ContentChange;
  added: Arriving[];
  /** The clashes with the study's files that were settled for the import, and those with bundled files. */
  replaced: Clash[];
  hidesBundled: Clash[];
  /** Not imported, so that the study's own could stay. */
  leftOut: Arriving[];
}

interface Weighed {
  file: Arriving;
  /** The home's copy of this very file, if it has one. */
  copy?: ContentFile;
  rivals: Rival[];
}

const MOST_ERRORS_SHOWN = 5;
const endingOf = (path: string): string => pathKey(path).replace(/^.*\./, '');

/** A file picked on its own goes where the one of its name is, or the one that it was converted from. */
function placeLooseFiles(files: readonly Arriving[], home: Layer): Arriving[] {
  const named = groupBy(
    home.filter(({ path }) => !isHeldRecording(path)),
    ({ path }) => pathKey(fileNameOf(path)),
  );
  const originals = groupBy(
    home.filter(({ path }) => needsConverting(path)),
    ({ path }) => conversionKey(fileNameOf(path)),
  );
  return files.map((file) => {
    if (!file.isLoose) return file;
    const [old, another] = named.get(pathKey(file.path)) ?? originals.get(conversionKey(file.path)) ?? [];
    if (!old || another) return file;
    const path = folderOf(old.path) + file.path;
    return { ...file, path, users: [storyOfFile(path) ?? []].flat() };
  });
}

async function weigh(files: Arriving[], { home, beneath }: ImportSetting): Promise<Weighed[]> {
  const layer = asLayer(files);
  const found = await findRivals(layer, [home, ...beneath]);
  const find = finderIn(home);
  const weighed: Weighed[] = [];
  for (const [index, file] of files.entries()) {
    const arriving = layer[index] as ContentFile;
    // A held file may have been imported before, and since been given to a child.
    const isSame = async (other: ContentFile): Promise<boolean> =>
      (await haveSameBytes(arriving, other)) || (file.isHeld === true && (await isSamePersonalStory(arriving, other)));
    const accepted = isHeldRecording(file.path) ? find(STUDIO_NAMES + fileNameOf(file.path)) : undefined;
    const entry: Weighed = { file, copy: accepted && (await isSame(accepted)) ? accepted : undefined, rivals: [] };
    for (const rival of found.get(arriving) ?? []) {
      if (needsConverting(rival.file.path) && pathKey(rival.file.path) !== pathKey(file.path)) continue;
      if (rival.file.drawnFaces || !(await isSame(rival.file))) entry.rivals.push(rival);
      // A story or a book may have come before under another name. A picture is also found by its folder.
      else if (rival.layer === home && (rival.file === find(file.path) || rival.story || !conversionKey(file.path)))
        entry.copy ??= rival.file;
    }
    weighed.push(entry.copy ? { ...entry, rivals: [] } : entry);
  }
  return weighed;
}

/** A story that is left out takes its drawings with it, and the photos and recordings that only it uses. */
function withCompanions(clashing: Weighed[], all: Weighed[]): Set<Weighed> {
  const stemOf = ({ file }: Weighed): string => pathKey(file.path).replace(SCENES_FILE, '').replace(SHEET_FILE, '');
  const parts = clashing.filter(({ file }) => SHEET_FILE.test(file.path) || SCENES_FILE.test(file.path));
  const stems = new Set(parts.map(stemOf));
  const stories = new Set(parts.flatMap(({ file }) => file.users));
  const isCompanion = (each: Weighed): boolean =>
    stems.has(stemOf(each)) || (each.file.users.length > 0 && each.file.users.every((user) => stories.has(user)));
  return new Set([...clashing, ...all.filter((each) => !each.copy && isCompanion(each))]);
}

/** A file that the folder had by other means stays off the list, so that no removal takes it and its stories tell as before. */
function listAfter(list: ImportList, name: string, taken: Weighed[], added: Arriving[], home: Layer): ImportList {
  const find = finderIn(home);
  const listed = new Set(list.imports.flatMap(({ files }) => files.map(pathKey)));
  const paths = [...added, ...taken.flatMap(({ copy }) => copy ?? [])]
    .map(({ path }) => find(path)?.path ?? path)
    .filter((path) => listed.has(pathKey(path)) || !find(path));
  const files = [...new Set([...(list.imports.find((each) => each.name === name)?.files ?? []), ...paths])];
  const held = added.filter(({ isHeld }) => isHeld).map(({ path, users }) => [find(path)?.path ?? path, users]);
  return {
    ...list,
    imports: [...list.imports.filter((each) => each.name !== name), ...(files.length > 0 ? [{ name, files }] : [])],
    held: { ...list.held, ...Object.fromEntries(held) },
  };
}

/** Puts the studio's files on its list, so that it may edit them. One that no story claims is kept for all. */
async function writtenListAfter(files: Arriving[], added: Arriving[], removed: string[], home: Layer) {
  const isNew = new Set(added.map(({ path }) => pathKey(path)));
  const ofStudio = files.filter(({ path }) => isInStudio(path) && !isHeldRecording(path));
  if (!ofStudio.some(({ path }) => isNew.has(pathKey(path)))) return [];
  const list = await writtenListOf(home);
  for (const path of removed) list.delete(pathKey(path));
  for (const { path, users } of ofStudio) {
    const known = list.get(pathKey(path));
    if (!known && !isNew.has(pathKey(path))) continue;
    const all = [...new Set([...(known ?? []), ...users])];
    list.set(pathKey(path), all.length > 0 ? all : ['']);
  }
  return [writtenListFile(list)];
}

async function refuseNewErrors(change: ContentChange, { home, beneath, studyLanguage }: ImportSetting): Promise<void> {
  const errors = await newErrors([home, ...beneath], [layerAfter(home, change), ...beneath], studyLanguage);
  if (errors.length === 0) return;
  const more = errors.length > MOST_ERRORS_SHOWN ? [`There are ${errors.length - MOST_ERRORS_SHOWN} more.`] : [];
  const lines = ['It would keep sessions from starting. Mend this, and import it again:'];
  throw new Error([...lines, ...errors.slice(0, MOST_ERRORS_SHOWN), ...more].join('\n'));
}

/**
 * Asks where a bundled part of the sessions would give way. One of the study's own is asked about as a clash.
 * Gives what the adult leaves out, and the effect of each file that changes the sessions.
 */
async function settleSessions(all: Weighed[], { home, beneath }: ImportSetting, { chooseShare }: ImportQuestions) {
  const parts = await sessionPartsOf(asLayer(all.map(({ file }) => file)), [home, ...beneath]);
  const fresh = all.filter(({ copy }) => !copy);
  const effects = new Map<string, string>();
  for (const { file, rivals } of fresh) {
    const { effect, isAlwaysUsed } = parts.get(file.path) ?? {};
    if (effect && (isAlwaysUsed || rivals.length > 0)) effects.set(file.path, effect);
  }
  const isUnasked = ({ file, rivals }: Weighed): boolean =>
    effects.has(file.path) && rivals.every(({ layer }) => layer === beneath.at(-1));
  if (!fresh.some(isUnasked)) return { effects, declined: [] };
  const ofSessions = fresh.filter(
    ({ file: { path } }) => effects.has(path) || (parts.has(path) && !parts.get(path)?.isNeededByItem),
  );
  const share = await chooseShare({
    changes: [...effects].map(([path, effect]) => ({ path, effect })),
    companions: ofSessions.map(({ file }) => file.path).filter((path) => !effects.has(path)),
    hasRest: fresh.length > ofSessions.length,
  });
  return share && { effects, declined: share === 'stories' ? ofSessions : [] };
}

/** The stories that use each of the study's pictures and sounds. They are read only if one of those is at stake. */
async function usersAtStake(all: Weighed[], { home, beneath, studyLanguage }: ImportSetting) {
  const isAtStake = ({ file, layer }: Rival): boolean => isMedia(file.path) && layer !== beneath.at(-1);
  if (!all.some(({ rivals }) => rivals.some(isAtStake))) return undefined;
  return mediaUsers(await drawnContent([home, ...beneath]), studyLanguage);
}

/** Resolves with nothing if the adult calls it off. Rejects if the import would stop anything from playing. */
export async function planImport(
  name: string,
  given: readonly Arriving[],
  setting: ImportSetting,
  questions: ImportQuestions,
): Promise<ImportPlan | undefined> {
  const { home, beneath } = setting;
  const list = await readImportList(home);
  const files = placeLooseFiles(
    given.filter(({ path }) => isUsable(path)),
    home,
  );
  const weighed = await weigh(files, setting);
  const sessions = await settleSessions(weighed, setting, questions);
  if (!sessions) return undefined;
  const declined = new Set<Weighed>(sessions.declined);
  const all = weighed.filter((each) => !declined.has(each));
  const users = await usersAtStake(all, setting);
  const isBundled = ({ layer }: Rival): boolean => layer === beneath.at(-1);
  const isLoss = ({ layer, isReplaceable }: Rival): boolean => layer === home && isReplaceable;
  const clashesOf = (entries: Weighed[], isWanted: (rival: Rival) => boolean): Clash[] =>
    entries.flatMap(({ file, rivals }) =>
      rivals.filter(isWanted).map((rival) => ({
        path: file.path,
        other: rival.file.path,
        isLoss: isLoss(rival),
        story: rival.story,
        effect: sessions.effects.get(file.path),
        usedBy: users?.get(rival.file),
      })),
    );
  const clashes = clashesOf(all, (rival) => !isBundled(rival));
  const choice = clashes.length > 0 ? await questions.choose(clashes) : 'replace';
  if (!choice) return undefined;

  const clashing = all.filter(({ rivals }) => choice === 'keep' && !rivals.every(isBundled));
  const leftOut = withCompanions(clashing, all);
  const taken = all.filter((each) => !leftOut.has(each));
  const outdated: string[] = [];
  const added = taken
    .filter(({ copy }) => !copy)
    .map(({ file, rivals }) => {
      const lost = rivals.filter(isLoss).map((rival) => rival.file.path);
      const path = lost.find((other) => endingOf(other) === endingOf(file.path)) ?? file.path;
      outdated.push(...lost.filter((other) => other !== path));
      return { ...file, path };
    });
  const isAdded = finderIn(added);
  const doubled = added.find((file) => isAdded(file.path) !== file);
  if (doubled) throw new Error(`Two of its files would both become ${quote(doubled.path)}. Rename or remove one.`);
  const removed = new Set(outdated.filter((path) => !isAdded(path)));
  const copies = taken.flatMap(({ file, copy }) => (copy ? [{ ...file, path: copy.path }] : []));
  const after = withoutFiles(listAfter(list, name, taken, added, home), (path) => removed.has(path));
  const lists = [importListFile(after), ...(await writtenListAfter([...added, ...copies], added, [...removed], home))];
  // The lists go first and the spreadsheets last, so that after a crash no story lacks its files or its place on a list.
  const inOrder = [...added].sort((a, b) => Number(SHEET_FILE.test(a.path)) - Number(SHEET_FILE.test(b.path)));
  const change = await changeOf(home, added.length > 0 ? [...lists, ...inOrder] : [], [...removed]);
  checkChange(change);
  if (added.length > 0) await refuseNewErrors(change, setting);
  return {
    change,
    added,
    replaced: choice === 'replace' ? clashes : [],
    hidesBundled: clashesOf(taken, isBundled),
    leftOut: [...declined, ...leftOut].map(({ file }) => file),
  };
}
