import { messageOf } from '../../core/util/errors.ts';
import { checkFileSize } from '../../formats/books/limits.ts';
import { EPUB_FILE } from '../../formats/books/page-names.ts';
import type { Incoming } from '../../formats/files/archive.ts';
import { listZip } from '../../formats/files/zip.ts';

/** Safari and some mail programs add `.zip` to a book's name. It is still a book, and not a content folder. */
export async function asBookIfOne(file: File): Promise<File> {
  if (!/\.zip$/i.test(file.name) || file.webkitRelativePath) return file;
  const names = (await listZip(file).catch(() => []))
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('__MACOSX'));
  const wrapper = names.map((name) => /^([^/]+\/)?META-INF\/container\.xml$/.exec(name)).find(Boolean);
  if (!wrapper || !names.every((name) => name.startsWith(wrapper[1] ?? ''))) return file;
  return new File([file], file.name.replace(/(\.epub)?\.zip$/i, '.epub'));
}

/** Throws before a book that could never be opened is read into memory. */
export function refuseLargeBooks(files: Incoming[]): Incoming[] {
  for (const { path, size } of files.filter((file) => EPUB_FILE.test(file.path))) {
    try {
      checkFileSize(size);
    } catch (error) {
      throw new Error(`${path}: ${messageOf(error)}`);
    }
  }
  return files;
}
