import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import * as v from 'valibot';
import { messageOf } from '../../../core/util/errors.ts';
import { checked } from '../../../core/util/shapes.ts';
import { PILOT_REQUEST, readPilotRequest } from '../../../platform/study/pilot-request.ts';
import { PLAN } from '../../../platform/study/plan/plan-shape.ts';
import { dataRoute, isForOtherStudy, OPERATOR_ONLY, OTHER_STUDY } from '../data-route.ts';
import { parseOrUndefined } from '../disk.ts';
import { queryOf, type Route, sendJson, sendText } from '../respond.ts';
import type { ServedStudy } from '../served-study.ts';
import type { TriedPilot } from './tried-pilot.ts';

const MOST_BYTES = 1024 * 1024;
/** With no `plan`, the study's own is tried. */
const START = v.object({ request: PILOT_REQUEST, plan: v.optional(PLAN) });
const CANCEL = v.object({ cancel: v.literal(true) });

async function obey(request: IncomingMessage, pilot: TriedPilot): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MOST_BYTES)) throw new Error('The limit of a request is 1 MB.');
  const body = parseOrUndefined(await text(request));
  if (v.is(CANCEL, body)) return pilot.remove();
  const asked = checked(START, body, 'the body');
  pilot.start(readPilotRequest(asked.request), asked.plan);
}

/** The data route, with `pilot` added. The operator's requests that name the pilot's study are answered from its folder. */
export function dataRouteWithPilot(study: ServedStudy, pilot: TriedPilot): Route {
  const ofStudy = dataRoute(study);
  return async (request, response, rest, caller) => {
    const [isOperator, isForOther] = [caller?.role === 'operator', await isForOtherStudy(request, study)];
    if (rest !== 'pilot') {
      const { state, served } = pilot;
      const isForPilot = isForOther && state.state === 'ready' && state.study.id === queryOf(request).get('study');
      return (isForPilot && isOperator ? dataRoute(served) : ofStudy)(request, response, rest, caller);
    }
    if (!isOperator) return sendText(response, 403, OPERATOR_ONLY);
    if (isForOther) return sendText(response, 409, OTHER_STUDY);
    try {
      if (request.method === 'POST') await obey(request, pilot);
    } catch (error) {
      return sendText(response, 400, messageOf(error));
    }
    sendJson(response, pilot.state);
  };
}
