import { isRecord } from '../../../core/messages/fields.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import { parseJson } from '../../../formats/files/json.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { STUDIO_FOLDER } from '../../../formats/files/studio-folder.ts';
import { BadSave } from './save-request.ts';

/** The files that the studio wrote, each with the stories that use it. It may change or remove no other. */
export type WrittenList = Map<string, string[]>;

export const WRITTEN_LIST_PATH = `${STUDIO_FOLDER}written.json`;
const VERSION = 1;

export async function readWrittenList(file: Pick<ContentFile, 'read'> | undefined): Promise<WrittenList> {
  if (!file) return new Map();
  const { text } = await readText(await file.read());
  let json: unknown;
  try {
    json = parseJson(text);
  } catch {
    // The message below says what to do.
  }
  if (!isRecord(json) || json.version !== VERSION || !isRecord(json.files))
    throw new BadSave(
      `${WRITTEN_LIST_PATH} is damaged, or from a newer Opal Tablet. Restore it, or delete it: the stories there are then saved as copies.`,
    );
  return new Map(Object.entries(json.files).map(([path, users]) => [path, [users].flat().map(String)]));
}

export function formatWrittenList(list: WrittenList): Uint8Array {
  const lines = [...list].map(([path, users]) => `    ${JSON.stringify(path)}: ${JSON.stringify(users)}`);
  return new TextEncoder().encode(`{\n  "version": ${VERSION},\n  "files": {\n${lines.join(',\n')}\n  }\n}\n`);
}
