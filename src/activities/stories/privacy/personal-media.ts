import { pathKey, stemOf } from '../../../core/messages/names.ts';
import {
  Content,
  type ContentFile,
  fileNameOf,
  folderOf,
  type Layer,
  PICTURE_FILE,
  SOUND_FILE,
} from '../../../formats/files/content.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { isHeldRecording, isNamedRecording } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { storyIdOf } from '../../../platform/content/drawings/drawings.ts';
import { isBookkeeping } from '../../../platform/content/importing/arrival.ts';
import { writtenListOf } from '../../../platform/content/importing/home-lists.ts';
import { readLanguages } from '../../../platform/content/languages/languages.ts';
import { findPicture, hasPicture } from '../../../platform/content/questions/cards.ts';
import { emotionWordIn } from '../../../platform/content/questions/emotions.ts';
import { recordingName } from '../../../platform/content/recordings.ts';
import type { Audience, SheetItem } from '../../hooks.ts';
import type { Story } from '../model/story.ts';
import { storyIdIn } from '../sheets/story-names.ts';
import { storiesFromSheet } from '../sheets/story-sheet.ts';

/** Finds the photos, drawings and recordings that belong to other children than a limited tablet's. */

/** A shorter stem, such as `a`, is found in any script. */
const SHORTEST_MENTION = 4;

/** What a tablet is given and what is withheld from it, apart from media. */
export interface Division {
  told: SheetItem[];
  withheld: SheetItem[];
  /** The words of the questionnaires that it is given. */
  questionnaires: string;
}

/** Whole words only, except in a script that has no spaces. A name may end in the s of "Sam's". */
function mentions(words: string, name: string): boolean {
  if (!/\p{Cased}/u.test(name)) return words.includes(name);
  return [name, `${name}s`].some((form) => `-${words}-`.includes(`-${form}-`));
}

async function wordsIn(files: Layer): Promise<string> {
  const texts: string[] = [];
  for (const file of files)
    texts.push(
      await file
        .read()
        .then(readText)
        .then(
          ({ text }) => text,
          () => '',
        ),
    );
  return recordingName(texts.join(' '));
}

/** A server's bundled files never change, so they are read once. */
let readingBundled: Promise<string> | undefined;

function wordsOfBundled(bundled: Layer): Promise<string> {
  readingBundled ??= wordsIn(bundled.filter(({ path }) => /\.(txt|csv)$/.test(path)));
  return readingBundled;
}

const wordsOfSheets = (stories: SheetItem[]): string =>
  recordingName(stories.flatMap(({ sheet }) => sheet.rows.flatMap(({ cells }) => cells)).join(' '));

function pictureNamesIn({ scenes, questions }: Story): string[] {
  const midway = scenes.flatMap(({ telling }) => telling?.parts ?? []).filter((part) => 'options' in part);
  const answers = [...questions, ...midway].flatMap(({ options }) => options.flatMap(({ picture }) => picture ?? []));
  return [...scenes.map(({ picture }) => `scenes/${picture}`), ...answers];
}

/** A file that a story or script for this tablet needs is never among them, unless it is a recording with a name. */
export async function othersMedia(
  layer: Layer,
  division: Division,
  names: Audience['names'],
  bundled: Layer,
): Promise<Set<ContentFile>> {
  const { told, withheld } = division;
  const bundledWords = await wordsOfBundled(bundled);
  const content = new Content([layer, bundled]);
  const unheeded = new Problems();
  const setting = {
    languages: await readLanguages(content, unheeded),
    studyLanguage: undefined,
    hasPicture: (name: string) => hasPicture(content, name),
  };
  const usesOf = (stories: SheetItem[]) => {
    const levels = stories.flatMap(({ sheet, name }) => storiesFromSheet(sheet, setting, unheeded, name) ?? []);
    return {
      pictures: new Set(levels.flatMap(pictureNamesIn).map((name) => findPicture(content, name))),
      titles: stories.map(({ name }) => name.toLowerCase()),
      ids: stories.map(({ name }) => storyIdIn(name).toLowerCase()),
      words: wordsOfSheets(stories),
    };
  };
  const [ours, theirs] = [usesOf(told), usesOf(withheld)];
  const scripts = `${await wordsIn(layer.filter(({ path }) => /\.(txt|json)$/i.test(path) && !isBookkeeping(path) && !SCENES_FILE.test(path)))}-${recordingName(division.questionnaires)}`;
  const written = await writtenListOf(layer).catch(() => undefined);
  const theirFolders = new Set([...theirs.pictures].map((file) => file && folderOf(file.path)));

  function isOnlyInTheirStories(path: string): boolean {
    const users = written?.get(pathKey(path)) ?? [];
    return users.length > 0 && users.every((user) => theirs.titles.includes(user) && !ours.titles.includes(user));
  }

  function isTheirPicture(file: ContentFile): boolean {
    const stem = stemOf(file.path);
    const words = recordingName(stem);
    const isInScript = mentions(
      scripts,
      words.length < SHORTEST_MENTION ? recordingName(fileNameOf(file.path)) : words,
    );
    if (ours.pictures.has(file) || isInScript) return false;
    const lettered = /^(.+)-[^-]+-[pb]$/.exec(stem.toLowerCase())?.[1] ?? '';
    const isSpareFace =
      theirFolders.has(folderOf(file.path)) &&
      emotionWordIn(stem) &&
      names.others.some((name) => mentions(words, name));
    return (
      theirs.pictures.has(file) ||
      theirs.ids.includes(lettered) ||
      Boolean(isSpareFace) ||
      isOnlyInTheirStories(file.path)
    );
  }

  function isTheirRecording({ path }: ContentFile): boolean {
    const words = recordingName(stemOf(path));
    const namesOther = names.others.some((name) => mentions(words, name));
    if (isHeldRecording(path)) return true;
    if (isNamedRecording(path)) {
      const isOurs = written?.get(pathKey(path))?.some((user) => ours.titles.includes(user));
      const namesOwn = names.own.some((name) => mentions(words, name));
      // "Will you play, Ada?" is Ada's, though another child is called Will.
      return !namesOwn || isOnlyInTheirStories(path) || (namesOther && !isOurs && !isSharedLine(words));
    }
    if ([ours.words, scripts, bundledWords].some((text) => mentions(text, words))) return false;
    return namesOther || mentions(theirs.words, words) || isOnlyInTheirStories(path);
  }

  function isSharedLine(words: string): boolean {
    const lines = names.own.flatMap((name) => ['child-name', 'guardian-name'].map((key) => words.replace(name, key)));
    return lines.some((line) => [ours.words, scripts, bundledWords].some((text) => mentions(text, line)));
  }

  return new Set(
    layer.filter((file) => {
      if (PICTURE_FILE.test(file.path)) return isTheirPicture(file);
      if (SOUND_FILE.test(file.path)) return isTheirRecording(file);
      const id = storyIdOf(file.path).toLowerCase();
      return SCENES_FILE.test(file.path) && theirs.ids.includes(id) && !ours.ids.includes(id);
    }),
  );
}
