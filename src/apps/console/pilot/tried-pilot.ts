import { answerIn, askServer } from '../../../platform/client/data-requests.ts';
import type { ServerInfo } from '../../../platform/client/server.ts';
import type { LocalStudy } from '../../../platform/client/studies.ts';
import { PILOT_STATE, type PilotState } from '../../../platform/study/pilot-request.ts';
import { removeStudy } from '../../../platform/sync/other-studies.ts';

/** The console's talk with the server about the one pilot that it keeps beside the study. */

export const PILOT_PARAMETER = 'pilot';
export const PILOT_PAGE = `console.html?${PILOT_PARAMETER}#results`;
export const PLAN_PAGE = 'console.html#plan';

/** With a body it starts or cancels the pilot. Either way it gives how the pilot stands. */
export async function askAboutPilot(studyId: string, body?: object): Promise<PilotState> {
  return answerIn(await askServer(studyId, 'pilot', { body }), PILOT_STATE);
}

/** Undefined if the server has none. It is never listed among this browser's studies, so no tablet can join it. */
export async function visitTriedPilot(server: ServerInfo): Promise<LocalStudy | undefined> {
  const pilot = server.study && (await askAboutPilot(server.study.id).catch(() => undefined));
  if (pilot?.state !== 'ready') return undefined;
  const study = { ...pilot.study, isServed: true, storage: 'tried-pilot' };
  // What this browser kept of an earlier pilot would be sent back to this one.
  await removeStudy(study).catch(() => undefined);
  return study;
}
