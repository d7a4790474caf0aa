import type { Schema } from '../../../core/messages/command-schemas.ts';
import type { Stage } from '../../../core/stage/state.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { listEpubs } from '../../../formats/books/find-books.ts';
import { type Content, folderOf, PICTURE_FILE, SOUND_FILE } from '../../../formats/files/content.ts';

const FURNITURE = /^(ui|toucan)\//;

function namesIn({ layers }: Content, kind: RegExp, folder: RegExp): string[] {
  const paths = layers.flat().map(({ path }) => path);
  const names = paths.filter((path) => kind.test(path)).map((path) => path.replace(folder, '').replace(kind, ''));
  const depth = (name: string): number => Number(name.includes('/'));
  return [...new Set(names)].sort((a, b) => depth(a) - depth(b) || naturalOrder(a, b));
}

/** The names that a form offers for a field. Any other may still be typed. */
export function choicesFor(kind: Schema['names'], content: Content, stage: Stage): string[] {
  if (kind === undefined) return [];
  if (kind === 'object') return [...new Set(stage.objects.map(({ name }) => name))];
  if (kind === 'sound') return namesIn(content, SOUND_FILE, /^audio\//i);
  const pictures = namesIn(content, PICTURE_FILE, /^graphics\//i).filter((name) => !FURNITURE.test(name));
  if (kind === 'picture') return pictures;
  const folders = pictures.map((name) => folderOf(name).replace(/^books\/|\/$/g, ''));
  const epubs = listEpubs(content).map(({ name }) => name);
  return [...new Set([...epubs, ...folders])].filter(
    (name) => !['', 'answers', 'buttons', 'faces', 'scenes'].includes(name),
  );
}
