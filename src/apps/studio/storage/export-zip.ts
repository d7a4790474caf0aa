import { counted } from '../../../core/util/counted.ts';
import { someOf } from '../../../core/util/some-of.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import { DATABASE_FILE, isUsable } from '../../../formats/files/file-kinds.ts';
import { isNamedRecording } from '../../../formats/files/studio-folder.ts';
import { saveAs } from '../../../platform/client/save-as.ts';
import { formatOrigin, ORIGIN_PATH } from '../../../platform/content/importing/arrival.ts';
import {
  formatImportList,
  IMPORT_LIST_PATH,
  NO_IMPORTS,
  readImportList,
  withoutFiles,
} from '../../../platform/content/importing/import-list.ts';
import { storiesInSheets } from '../../../platform/content/importing/personal-stories.ts';
import {
  formatWrittenList,
  readWrittenList,
  WRITTEN_LIST_PATH,
} from '../../../platform/content/saving/written-list.ts';
import { ZipWriter } from '../../../platform/tables/export/zip-writer.ts';

type ZippedFile = Pick<ContentFile, 'path' | 'read'>;

export interface ZipOptions {
  /** The id of the study, by which an import knows whether "Only for" still means the same child. */
  study: string;
  /** Whether to put in the recordings that say a name from the roster. */
  withNames?: boolean;
}

/** Such a recording is named after its words, so the lists lose it too. A damaged list must not stop the download. */
async function readWithoutNames(file: ZippedFile): Promise<Uint8Array> {
  const key = file.path.toLowerCase();
  if (key === IMPORT_LIST_PATH)
    return formatImportList(withoutFiles(await readImportList([file]).catch(() => NO_IMPORTS), isNamedRecording));
  if (key !== WRITTEN_LIST_PATH) return file.read();
  const list = await readWrittenList(file).catch(() => []);
  return formatWrittenList(new Map([...list].filter(([path]) => !isNamedRecording(path))));
}

/** Such as "It holds 1 personal story, …". Empty if every story is for every child. */
export async function describePersonalStories(files: readonly ZippedFile[]): Promise<string> {
  const stories = await storiesInSheets(
    files.map((file) => ('version' in file ? (file as ContentFile) : { ...file, version: '' })),
  );
  const personal = stories.filter(({ onlyFor }) => onlyFor.length > 0);
  if (personal.length === 0) return '';
  const names = someOf(personal.map(({ name, onlyFor }) => `${name} for ${onlyFor.join(' and ')}`));
  return `It holds ${counted(personal.length, 'personal story', 'personal stories')}, with any photos of the child: ${names}. Share it with care.`;
}

/** Makes a zip that another tablet or study can import, without children's history. `notes` say what is in it. */
export async function zipContent(given: readonly ZippedFile[], { study, withNames = false }: ZipOptions) {
  const usable = given.filter(
    ({ path }) => isUsable(path) && !DATABASE_FILE.test(path) && path.toLowerCase() !== ORIGIN_PATH,
  );
  const files = usable.filter(({ path }) => withNames || !isNamedRecording(path));
  if (files.length === 0) throw new Error('Nothing has been saved yet.');
  const zip = new ZipWriter();
  for (const file of files) {
    const bytes = await (withNames ? file.read() : readWithoutNames(file));
    zip.open(file.path)(bytes);
  }
  zip.open(ORIGIN_PATH)(formatOrigin(study));
  const named = usable.filter(({ path }) => isNamedRecording(path)).length;
  const notes = [
    named > 0
      ? `It ${withNames ? 'holds' : 'leaves out'} ${counted(named, 'recording')} with a name from the roster.`
      : '',
    await describePersonalStories(files),
  ];
  return { parts: (await zip.finish()) as BlobPart[], count: files.length, notes: notes.filter(Boolean) };
}

/** Resolves with what the download holds. */
export async function downloadZip(name: string, given: readonly ZippedFile[], options: ZipOptions): Promise<string> {
  const { parts, count, notes } = await zipContent(given, options);
  saveAs(name, parts, 'application/zip');
  return [`Downloading ${name}, with ${counted(count, 'file')}.`, ...notes].join(' ');
}
