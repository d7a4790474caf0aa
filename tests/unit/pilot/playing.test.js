import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { loadBundledActivity } from '../../../src/activities/list.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { groupBy } from '../../../src/core/util/group-by.ts';
import { NO_TEACHING } from '../../../src/platform/study/plan/plan.ts';
import { contentOf } from '../../support/content-rig.js';
import { after, pilotOf, planOf, shortTrial, teachingPhase, testPhase } from '../../support/pilot-rig.js';
import { tablesOf } from '../../support/records.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const openings = (records) => records.filter(({ event }) => event === 'opened');
const phasesOf = (records) => openings(records).map(({ phase }) => phase);
const shareRight = (answers) => answers.filter(({ outcome }) => outcome === 'correct').length / answers.length;

/** Ten quick questions of four options, with nothing said between them. */
const QUIZ = {
  name: 'quiz',
  async play(game) {
    for (let round = 0; round < 10; round += 1)
      await game.choose({ text: 'Cat?', options: ['cat', 'dragon', 'ball', 'bird1'], right: 'cat', tries: 1 });
  },
};
const withQuiz = { find: async (name) => (name === 'quiz' ? QUIZ : loadBundledActivity(name)) };
const quizPhase = (id, teaching, end = after(1)) => ({ id, name: id, steps: [{ activity: 'quiz' }], teaching, end });

it('plays a trial in real records, by the blocks and the allocated speaker, until each child has finished', async () => {
  const { records, roster, summary } = await pilotOf(shortTrial(2), { children: 4 });
  expect(summary).toBe('4 simulated children played 12 sessions, and 4 finished the plan.');
  expect(records.map(recordProblem).filter(Boolean)).toEqual([]);
  expect(records.filter(({ kind, refused }) => kind === 'log' || refused)).toEqual([]);
  expect(
    [...roster.children.values()].map(({ cells, allocatedBy }) => `${cells.condition} ${allocatedBy}`).sort(),
  ).toEqual(['robot blocks', 'robot blocks', 'tablet blocks', 'tablet blocks']);
  const { sessions, questions } = await tablesOf(records);
  expect(new Set(sessions.map((row) => `${row.condition} ${row.played_by} ${row.ending}`))).toEqual(
    new Set(['robot robot finished', 'tablet toucan finished']),
  );
  for (const row of questions.filter(({ outcome, timeouts }) => outcome === 'right' && timeouts === '0')) {
    expect(Number(row.latency_from_end_ms)).toBeGreaterThan(300);
    expect(row.latency_from_start_ms - row.latency_from_end_ms).toBeGreaterThan(1500);
  }
});

it('gives the same records for one seed however slowly its activities load, and others for another', async () => {
  const slowly = { find: (name) => delay(3).then(() => loadBundledActivity(name)) };
  const first = await pilotOf(shortTrial(2));
  expect(await pilotOf(shortTrial(2), {}, slowly)).toEqual(first);
  const answersOf = ({ records }) => records.flatMap(({ kind, responseMs }) => (kind === 'answer' ? responseMs : []));
  expect(answersOf(await pilotOf(shortTrial(2), { seed: 2 }))).not.toEqual(answersOf(first));
});

it('takes up an offer, ends an adult’s phase after five sessions, and keeps a due day', async () => {
  const plan = planOf([
    testPhase('offered', 1, { isOffered: true }),
    testPhase('adult', 1, { end: { after: 'adult' } }),
    testPhase('later', 1, { dueInDays: 14, end: { after: 'adult' } }),
  ]);
  const { records, roster } = await pilotOf(plan, { sessions: 13 });
  expect(phasesOf(records)).toEqual(['offered', ...Array(5).fill('adult'), ...Array(7).fill('later')]);
  expect(roster.children.get('sim01').plan.moves).toMatchObject([
    { to: 'adult', reason: 'sessions' },
    { to: 'later', reason: 'adult' },
  ]);
  const days = openings(records).map(({ time }, index, all) => Math.round((time - all[index - 1]?.time) / DAY_MS));
  expect(days[6]).toBeGreaterThanOrEqual(14);
  expect(Math.min(...days.slice(1))).toBe(2);
});

it('learns in teaching steps and in no others, follows a prompt, and is sometimes silent or absent', async () => {
  const plan = planOf([
    quizPhase('before', NO_TEACHING, after(8)),
    quizPhase('taught', { prompts: true }, after(8)),
    quizPhase('after', NO_TEACHING, after(4)),
  ]);
  const { records } = await pilotOf(plan, { children: 3 }, withQuiz);
  const answers = records.filter(({ kind }) => kind === 'answer');
  const rightIn = (first, last) => shareRight(answers.filter(({ session }) => session >= first && session <= last));
  expect(Math.abs(rightIn(5, 8) - rightIn(1, 4))).toBeLessThan(0.12);
  expect(rightIn(17, 20) - rightIn(1, 8)).toBeGreaterThan(0.15);
  expect(shareRight(answers.filter(({ prompt }) => prompt))).toBeGreaterThan(0.9);
  expect(answers.some(({ skippedBy }) => skippedBy === 'timeout')).toBe(true);
  const visits = [...groupBy(openings(records), ({ participant }) => participant).values()];
  expect(visits.some((own) => own.some(({ time }, at) => time - own[at - 1]?.time > 3.5 * DAY_MS))).toBe(true);
});

it('plays every kind of step, and the usual sessions where there is no plan', async () => {
  const example = (name) => readFileSync(`examples/study/content/questionnaires/${name}.csv`, 'utf8');
  const content = contentOf({
    'questionnaires/assent.csv': example('assent'),
    'questionnaires/rating.csv': example('rating'),
  });
  const steps = [
    { activity: 'questionnaire', options: { file: 'assent.csv' } },
    {
      choice: 'child',
      among: [
        { activity: 'free-play', minutes: 1 },
        { activity: 'probe', options: { trials: 1 } },
      ],
    },
    { activity: 'book', options: { name: 'toucans-day' } },
    { activity: 'free-play', minutes: 1 },
    { activity: 'questionnaire', options: { file: 'rating.csv' } },
  ];
  const { records } = await pilotOf(planOf([teachingPhase({ steps })]), {}, { content });
  const ended = records.filter(({ event }) => event === 'ended');
  expect(ended.map(({ outcome }) => outcome)).toEqual(Array(6).fill('finished'));
  expect(ended.find(({ activity }) => activity === 'book').metrics.pages_seen).toBe(8);
  expect(ended.findLast(({ activity }) => activity === 'free-play').metrics.taps).toBeGreaterThan(0);
  expect(records.filter(({ outcome }) => outcome === 'skipped')).toEqual([]);

  const usual = await tablesOf((await pilotOf(undefined, { sessions: 2 })).records);
  expect(usual.sessions).toMatchObject(
    Array(2).fill({ ending: 'finished', stories: expect.stringContaining('story-') }),
  );
});

it('stops at a step that cannot be played, and names it', async () => {
  const plan = planOf([
    testPhase('a', 1),
    teachingPhase({ steps: [{ activity: 'questionnaire', options: { file: 'gone.csv' } }] }),
  ]);
  await expect(pilotOf(plan)).rejects.toThrow(/cannot play session 2\. Step 1 .*gone\.csv/s);
});
