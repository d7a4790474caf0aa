import { saveAs } from '../../client/save-as.ts';
import type { ContentFile } from '../../content/files/content.ts';
import { DATABASE_FILE, isUsable } from '../../content/files/file-kinds.ts';
import { STUDIO_NAMES } from '../../content/files/studio-folder.ts';
import { formatWrittenList, readWrittenList, WRITTEN_LIST_PATH } from '../../content/saving/written-list.ts';
import { ZipWriter } from '../../journal/export/zip-writer.ts';
import { counted } from '../../util/counted.ts';

type ZippedFile = Pick<ContentFile, 'path' | 'read'>;

/** Such a recording is named after its words. */
const hasName = (path: string): boolean => path.toLowerCase().startsWith(STUDIO_NAMES);

/** A damaged list must not keep the stories from being downloaded. */
async function listWithoutNames(file: ZippedFile): Promise<Uint8Array> {
  const list = await readWrittenList(file).catch(() => []);
  return formatWrittenList(new Map([...list].filter(([path]) => !hasName(path))));
}

/** Downloads content as a zip that a tablet can import, without children's names or history. Says what it holds. */
export async function downloadZip(name: string, given: readonly ZippedFile[]): Promise<string> {
  const usable = given.filter(({ path }) => isUsable(path) && !DATABASE_FILE.test(path));
  const files = usable.filter(({ path }) => !hasName(path));
  if (files.length === 0) throw new Error('Nothing has been saved yet.');
  const zip = new ZipWriter();
  for (const file of files) {
    const bytes = file.path.toLowerCase() === WRITTEN_LIST_PATH ? await listWithoutNames(file) : await file.read();
    zip.open(file.path)(bytes);
  }
  saveAs(name, (await zip.finish()) as BlobPart[], 'application/zip');
  const named = usable.length - files.length;
  const note = named > 0 ? ` It leaves out ${counted(named, 'recording')} with a name from the roster.` : '';
  return `Downloading ${name}, with ${counted(files.length, 'file')}.${note}`;
}
