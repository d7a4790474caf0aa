import { buffer } from 'node:stream/consumers';
import { BadChange } from '../../platform/content/importing/content-change.ts';
import { planSave, SaveConflict } from '../../platform/content/saving/save-plan.ts';
import {
  BadSave,
  decodeSaveRequest,
  MOST_SAVE_BYTES,
  TOO_LARGE_TO_SAVE,
} from '../../platform/content/saving/save-request.ts';
import { readFolder } from './content-folder.ts';
import { inContentTurn, StagedChange } from './content-writer.ts';
import { isForOtherStudy, OPERATOR_ONLY, OTHER_STUDY } from './data-route.ts';
import { type Route, sendJson, sendText } from './respond.ts';
import type { ServedStudy } from './served-study.ts';

const STATUS_OF_CONFLICT = { changed: 412, foreign: 423 };

/** Takes one story from the studio into the content folder. */
export function studioRoute(root: string, study: ServedStudy | undefined): Route {
  return async (request, response, _rest, caller) => {
    if (request.method !== 'POST') return sendText(response, 405, 'A story is saved with POST.');
    if (caller?.role !== 'operator') return sendText(response, 403, OPERATOR_ONLY);
    if (study && (await isForOtherStudy(request, study))) return sendText(response, 409, OTHER_STUDY);
    if (!(Number(request.headers['content-length']) <= MOST_SAVE_BYTES))
      return sendText(response, 413, TOO_LARGE_TO_SAVE);
    try {
      const asked = decodeSaveRequest(await buffer(request));
      await StagedChange.in(root, (change) =>
        inContentTurn(async () => {
          const { write, remove } = await planSave(await readFolder(root), asked);
          for (const [path, bytes] of write) await change.add(path, bytes);
          await change.commit(remove);
        }),
      );
      sendJson(response, { saved: asked.story });
    } catch (error) {
      if (error instanceof SaveConflict) sendText(response, STATUS_OF_CONFLICT[error.kind], error.message);
      else if (error instanceof BadSave || error instanceof BadChange) sendText(response, 400, error.message);
      else throw error;
    }
  };
}
