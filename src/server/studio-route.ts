import { randomUUID } from 'node:crypto';
import { lstat, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { folderOf } from '../content/files/content.ts';
import { planSave, SaveConflict, type SavePlan } from '../content/saving/save-plan.ts';
import { BadSave, decodeSaveRequest, MOST_SAVE_BYTES, TOO_LARGE_TO_SAVE } from '../content/saving/save-request.ts';
import { oneAtATime } from '../util/one-at-a-time.ts';
import { readFolder } from './content-folder.ts';
import { isForOtherStudy, OPERATOR_ONLY, OTHER_STUDY, type ServedStudy } from './data-route.ts';
import { ifMissing } from './disk.ts';
import { type Route, sendJson, sendText } from './respond.ts';

const FULL = 'The server’s disk is full. Free some space on it.';
const READ_ONLY = 'The server may not write to its content folder. Give it leave to.';
const DISK_FAULTS: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  EROFS: READ_ONLY,
};
const STATUS_OF_CONFLICT = { changed: 412, foreign: 423 };

/** A link could lead a write out of the content folder. */
async function refuseLinks(root: string, paths: string[]): Promise<void> {
  const parts = new Set(
    paths.flatMap((path) => [path, ...[...folderOf(path).matchAll(/\//g)].map(({ index }) => path.slice(0, index))]),
  );
  for (const part of parts) {
    const stats = await lstat(join(root, part)).catch(ifMissing(undefined));
    if (stats?.isSymbolicLink())
      throw new BadSave(`${part} is a link, and the studio writes only real files. Replace it with a copy.`);
  }
}

/** Every file is on the disk before any takes its place, so a full disk changes nothing. */
async function carryOut(root: string, { write, remove }: SavePlan): Promise<void> {
  await refuseLinks(root, [...write.map(([path]) => path), ...remove]);
  const parts = write.map(([path, bytes]) => ({
    bytes,
    path: join(root, path),
    part: join(root, folderOf(path), `.${randomUUID()}.part`),
  }));
  try {
    for (const { part, bytes } of parts) {
      await mkdir(dirname(part), { recursive: true });
      await writeFile(part, bytes, { flush: true, flag: 'wx' });
    }
    for (const { part, path } of parts) await rename(part, path);
  } finally {
    for (const { part } of parts) await rm(part, { force: true }).catch(() => undefined);
  }
  for (const path of remove) await rm(join(root, path), { force: true });
}

/** Takes one story from the studio into the content folder. */
export function studioRoute(root: string, study: ServedStudy | undefined): Route {
  const inTurn = oneAtATime();
  return async (request, response, _rest, caller) => {
    if (request.method !== 'POST') return sendText(response, 405, 'A story is saved with POST.');
    if (caller?.role !== 'operator') return sendText(response, 403, OPERATOR_ONLY);
    if (study && (await isForOtherStudy(request, study))) return sendText(response, 409, OTHER_STUDY);
    if (!(Number(request.headers['content-length']) <= MOST_SAVE_BYTES))
      return sendText(response, 413, TOO_LARGE_TO_SAVE);
    try {
      const asked = decodeSaveRequest(await buffer(request));
      await inTurn(async () => {
        await mkdir(root, { recursive: true, mode: 0o700 });
        await carryOut(root, await planSave(await readFolder(root), asked));
      });
      sendJson(response, { saved: asked.story });
    } catch (error) {
      const diskFault = DISK_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
      if (diskFault) sendText(response, 507, diskFault);
      else if (error instanceof SaveConflict) sendText(response, STATUS_OF_CONFLICT[error.kind], error.message);
      else if (error instanceof BadSave) sendText(response, 400, error.message);
      else throw error;
    }
  };
}
