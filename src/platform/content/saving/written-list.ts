import * as v from 'valibot';
import { byName, parseAs, TEXT, TEXTS } from '../../../core/util/shapes.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { STUDIO_FOLDER } from '../../../formats/files/studio-folder.ts';
import { BadSave } from './save-request.ts';

/** The files that the studio wrote, each with the stories that use it. It may change or remove no other. */
export type WrittenList = Map<string, string[]>;

export const WRITTEN_LIST_PATH = `${STUDIO_FOLDER}written.json`;
const VERSION = 1;
const WRITTEN_LIST = v.object({ version: v.literal(VERSION), files: byName(v.union([TEXTS, TEXT])) });

export async function readWrittenList(file: Pick<ContentFile, 'read'> | undefined): Promise<WrittenList> {
  if (!file) return new Map();
  const { text } = await readText(await file.read());
  const json = parseAs(WRITTEN_LIST, text);
  if (!json)
    throw new BadSave(
      `${WRITTEN_LIST_PATH} is damaged, or from a newer Opal Tablet. Restore it, or delete it: the stories there are then saved as copies.`,
    );
  return new Map(Object.entries(json.files).map(([path, users]) => [path, [users].flat()]));
}

export function formatWrittenList(list: WrittenList): Uint8Array {
  const lines = [...list].map(([path, users]) => `    ${JSON.stringify(path)}: ${JSON.stringify(users)}`);
  return new TextEncoder().encode(`{\n  "version": ${VERSION},\n  "files": {\n${lines.join(',\n')}\n  }\n}\n`);
}
