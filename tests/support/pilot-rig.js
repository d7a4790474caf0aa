import { setImmediate } from 'node:timers/promises';
import { loadBundledActivity } from '../../src/activities/list.ts';
import { playPilot } from '../../src/platform/pilot/play-pilot.ts';
import { foldRoster } from '../../src/platform/study/fold-roster.ts';
import { NO_TEACHING } from '../../src/platform/study/plan/plan.ts';
import { contentOf } from './content-rig.js';

export const PILOT_STUDY = { id: 'simulated_test', name: 'A pilot' };
export const ARMS = [
  { name: 'tablet', speaker: 'toucan' },
  { name: 'robot', speaker: 'robot' },
];

export const after = (sessions) => ({ after: 'sessions', sessions });
export const testPhase = (id, trials, more) => ({
  id,
  name: id,
  steps: [{ activity: 'probe', options: { trials } }],
  teaching: NO_TEACHING,
  end: after(1),
  ...more,
});
export const teachingPhase = (more) => ({
  id: 'teaching',
  name: 'teaching',
  steps: [{ activity: 'stories', count: 1 }],
  end: after(1),
  ...more,
});
export const planOf = (phases, more) => ({ version: 1, name: 'A plan', phases, ...more });

/** A trial of three sessions: a test, one story, and the test again. */
export const shortTrial = (trials) =>
  planOf([testPhase('pre', trials, { role: 'pre' }), teachingPhase(), testPhase('post', trials, { role: 'post' })], {
    outcome: 'test',
    conditions: ARMS,
  });

/** Plays a pilot in memory, and gives its records with its roster. */
export async function pilotOf(plan, request, { content = contentOf({}), find = loadBundledActivity, ...more } = {}) {
  const records = [];
  const { changes, summary } = await playPilot({
    study: PILOT_STUDY,
    design: { conditions: [], plan },
    request: { children: 1, sessions: 50, seed: 1, effect: 0, ...request },
    content,
    digest: '',
    find,
    nextTask: () => setImmediate(),
    store: (session) => records.push(...session),
    ...more,
  });
  return { records, changes, summary, roster: foldRoster(PILOT_STUDY, changes) };
}
