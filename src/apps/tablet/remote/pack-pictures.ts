import { quote } from '../../../core/util/errors.ts';
import { EPUB_FILE } from '../../../formats/books/page-names.ts';
import { type ContentFile, PICTURE_FILE } from '../../../formats/files/content.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';
import type { Library } from '../../../platform/library/library.ts';
import type { Controls, PicturePiece } from '../../../platform/remote/protocol.ts';

// Small enough for any bridge, and for a press not to wait behind it.
const PIECE_BYTES = 96_000;

let lastRead: { file: ContentFile; bytes: Promise<Uint8Array> } | undefined;

/** The pictures and books that only this tablet has, for a console's mirror. Nothing else in a pack is given out. */
export function packPictures({ local }: Pick<Library, 'local'>): ContentFile[] {
  return (
    local?.layer.filter(({ path }) => [PICTURE_FILE, SCENES_FILE, EPUB_FILE].some((kind) => kind.test(path))) ?? []
  );
}

export async function pieceOfPicture(
  library: Pick<Library, 'local'>,
  { path, offset }: Controls['picture'],
): Promise<PicturePiece> {
  const file = packPictures(library).find((each) => each.path === path);
  if (!file) throw new Error(`${quote(path)} is not in the tablet’s pack`);
  if (lastRead?.file !== file) lastRead = { file, bytes: file.read() };
  const bytes = await lastRead.bytes;
  const piece = bytes.subarray(offset, offset + PIECE_BYTES);
  const isLast = offset + PIECE_BYTES >= bytes.length;
  if (isLast) lastRead = undefined;
  return { base64: btoa(Array.from(piece, (byte) => String.fromCharCode(byte)).join('')), isLast };
}
