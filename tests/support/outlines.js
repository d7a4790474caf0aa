// Sessions' outlines and rosters, made up for the graph, the effect sizes and the report.
import { TEMPLATES } from '../../src/platform/study/plan/templates.ts';

export const FIRST_DAY = new Date(2026, 2, 2, 10).getTime();
export const DAY_MS = 24 * 60 * 60 * 1000;

export const trial = (right, scored, more = {}) => ({
  activity: 'probe',
  isTest: true,
  feeling: 'happy',
  scored,
  right,
  prompted: 0,
  promptedRight: 0,
  ...more,
});

export const taught = (right, scored, more = {}) =>
  trial(right, scored, { activity: 'stories', isTest: false, ...more });

export function outline(participant, session, trials, more = {}) {
  const began = FIRST_DAY + (session - 1) * DAY_MS;
  const played = { sitting: 1, began, ending: 'finished', usesSession: true, isDemo: false };
  return { participant, session, ...played, trials, ...more };
}

export const inPhase = (phase) => ({ planned: { plan: 'v1', version: 1, phase, number: 1, reason: 'start' } });

/** `phases` has each phase's id with its sessions' right answers, of ten tests. Those named teaching also teach. */
export function plannedOutlines(participant, phases) {
  const sessions = Object.entries(phases).flatMap(([phase, rights]) => rights.map((right) => ({ phase, right })));
  return sessions.map(({ phase, right }, at) => {
    const prompted = { prompted: 10 - right, promptedRight: Math.max(0, 8 - right) };
    const teaching = phase.startsWith('teaching') ? [taught(right, 10, prompted)] : [];
    return outline(participant, at + 1, [trial(right, 10), ...teaching], inPhase(phase));
  });
}

/** `children` has each id with what the roster holds of the child. */
export function rosterWith(template, children = {}) {
  return {
    setup: { name: 'Feelings', conditions: [], phases: [] },
    plans: template ? [{ id: 'v1', number: 1, time: FIRST_DAY, plan: structuredClone(TEMPLATES[template].plan) }] : [],
    children: new Map(Object.entries(children).map(([id, child]) => [id, { participant: id, cells: {}, ...child }])),
    notices: [],
  };
}

export const MULTIPLE_BASELINE = [
  ...plannedOutlines('p01', { baseline: [3, 2, 3, 4, 2, 3], teaching: [4, 6, 5, 7, 8, 9, 9], 'follow-up': [8] }),
  ...plannedOutlines('p02', { baseline: [2, 3, 1, 2, 2, 3, 2, 3, 2], teaching: [3, 5, 7, 8, 8, 10], 'follow-up': [9] }),
  ...plannedOutlines('p03', { baseline: [4, 3, 4, 5, 3, 4, 4, 3, 5, 4, 4, 3], teaching: [6, 5, 7, 9, 8, 9] }),
];
