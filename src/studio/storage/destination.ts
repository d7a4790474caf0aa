import { APP_URL, type ServerInfo, withToken } from '../../client/server.ts';
import type { LocalStudy } from '../../client/studies.ts';
import { SaveConflict } from '../../content/saving/save-plan.ts';
import {
  encodeSaveRequest,
  MOST_SAVE_BYTES,
  type SaveRequest,
  TOO_LARGE_TO_SAVE,
} from '../../content/saving/save-request.ts';
import { saveToStudioPack } from '../../library/studio-pack.ts';

/** Where this page saves: the served folder with the operator's token, or else this browser's own pack. */
export interface Destination {
  kind: 'server' | 'device';
  save(request: SaveRequest): Promise<void>;
}

const REPLY_TIMEOUT_MS = 20_000;
// A poor Wi-Fi, at 200 kB a second.
const BYTES_A_MS = 200;

async function saveToServer(study: LocalStudy, request: SaveRequest): Promise<void> {
  const body = new Blob(encodeSaveRequest(request) as BlobPart[]);
  if (body.size > MOST_SAVE_BYTES) throw new Error(TOO_LARGE_TO_SAVE);
  const url = withToken(
    new URL(`content/story?${new URLSearchParams(study.isServed ? { study: study.id } : {})}`, APP_URL),
  );
  const signal = AbortSignal.timeout(Math.round(REPLY_TIMEOUT_MS + body.size / BYTES_A_MS));
  const response = await fetch(url, { method: 'POST', body, signal }).catch(() => undefined);
  if (!response)
    throw new Error('The server does not answer. Is opal serve running, and is this device on its network?');
  if (response.ok) return;
  const text = await response.text();
  if (response.status === 412 || response.status === 423)
    throw new SaveConflict(response.status === 412 ? 'changed' : 'foreign', text);
  throw new Error(text);
}

export function destinationFor({ takesStories, needsToken, role }: ServerInfo, study: LocalStudy): Destination {
  const isOperator = !needsToken || role === 'operator';
  return takesStories && isOperator
    ? { kind: 'server', save: (request) => saveToServer(study, request) }
    : { kind: 'device', save: (request) => saveToStudioPack(study, request) };
}
