import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../src/activities/list.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { choiceOption, wholeOption } from '../../../src/platform/nodes/options.ts';
import { activityFrom, outlineOf } from '../../../src/platform/play/activity-outline.ts';
import { minutesInWords, minutesOfSession } from '../../../src/platform/play/plan/expected-minutes.ts';
import { outcomeAdvice } from '../../../src/platform/study/plan/outcome-advice.ts';
import { outcomeTitle } from '../../../src/platform/study/plan/outcome-words.ts';
import { sessionOf } from '../../../src/platform/study/plan/plan.ts';
import { savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { planningOf, standingOf } from '../../../src/platform/study/plan/standing.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { setupEdits } from '../../../src/platform/study/setup-edits.ts';
import { describeChanges, describeNewConditions } from '../../../src/platform/ui/plan/describe-changes.ts';
import * as edits from '../../../src/platform/ui/plan/draft-edits.ts';
import { methodsOf } from '../../../src/platform/ui/plan/methods.ts';
import { offeredIn } from '../../../src/platform/ui/plan/offered.ts';
import { rosterLog } from '../../support/roster.js';

vi.mock('../../../src/platform/client/server.ts', () => ({}));
const { PlanDraft } = await import('../../../src/platform/ui/plan/plan-draft.ts');

const ACTIVITIES = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
const ABAB = TEMPLATES.abab.plan;
const activity = (name) => ACTIVITIES.find((each) => each.name === name);

describe('an edit', () => {
  test('leaves nothing behind when a field is emptied again', () => {
    for (const path of [
      ['levels', 'stories', 'upAt'],
      ['phases', 1, 'steps', 1, 'teaching', 'hints'],
    ])
      expect(edits.withValue(edits.withValue(ABAB, path, 0), path, undefined)).toStrictEqual(ABAB);
  });

  test('renames a phase with its recurrence, and keeps the ids', () => {
    const { phases } = edits.renamed(ABAB, edits.kinOf(ABAB, ABAB.phases[0]), 'A');
    expect(phases.map(({ name }) => name)).toEqual(['A', 'teaching', 'A', 'teaching']);
    expect(phases.map(({ id }) => id)).toEqual(ABAB.phases.map(({ id }) => id));
  });

  test('to the list of phases never changes another phase’s session, nor reuses an id', () => {
    const versions = [{ plan: ABAB }];
    const changes = [
      (plan, at) => (plan.phases.length > 1 ? edits.withoutPhase(plan, at) : plan),
      (plan, at) => edits.withRecurrence(plan, versions, plan.phases[at]),
      (plan, at) => ({ ...plan, phases: edits.moved(plan.phases, at, 0) }),
      (plan, at) => edits.withOwnSession(plan, at),
      (plan) => edits.withNewPhase(plan, versions, { activity: 'book' }),
    ];
    const property = fc.property(
      fc.array(fc.tuple(fc.constantFrom(...changes), fc.nat()), { maxLength: 12 }),
      (turns) => {
        const sessions = new Map(ABAB.phases.map((phase) => [phase.id, sessionOf(ABAB, phase)]));
        let plan = ABAB;
        for (const [change, at] of turns) {
          plan = change(plan, at % plan.phases.length);
          expect(new Set(plan.phases.map(({ id }) => id)).size).toBe(plan.phases.length);
          for (const phase of plan.phases) {
            if (!sessions.has(phase.id)) sessions.set(phase.id, sessionOf(plan, phase));
            expect(sessionOf(plan, phase)).toEqual(sessions.get(phase.id));
          }
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('the words on a change', () => {
  test.each([0, 1, 2, 3])('say where a child in removed phase %i really goes', (index) => {
    const after = edits.withoutPhase(ABAB, index);
    const log = rosterLog().put('c1');
    for (const plan of [ABAB, after]) log.make(savePlanEdits(log.roster, plan));
    const sitting = { planned: { phase: ABAB.phases[index].id }, session: 1, began: 0, ending: 'finished', trials: [] };
    const { phase } = standingOf(planningOf(log.roster, 'c1'), [sitting]);
    expect(describeChanges(ABAB, after)).toEqual([
      expect.stringContaining(phase ? `goes on to “${phase.name}”` : 'has finished'),
    ]);
  });

  test('say that saving allocates children to new conditions', () => {
    const { roster } = rosterLog().put('c1').put('c2');
    expect(describeNewConditions(roster, TEMPLATES['pre-post'].plan)).toEqual([
      'The study gains the conditions tablet and robot, and allocates 2 children with none.',
    ]);
    expect(describeNewConditions(roster, ABAB)).toEqual([]);
  });

  test('name a renaming and another end', () => {
    const after = edits.withValue(
      edits.renamed(ABAB, ['teaching', 'teaching-2'], 'B'),
      ['phases', 0, 'end', 'sessions'],
      3,
    );
    expect(describeChanges(ABAB, after).join()).toMatch(/“baseline” ends differently.*“teaching” is renamed “B”/);
  });
});

describe('a session’s minutes', () => {
  const timed = [{ name: 'sums', options: { count: wholeOption(4, 1, 9) }, expectedMinutes: ({ count }) => count }];
  const sums = { activity: 'sums' };

  test.each([
    [[{ ...sums, options: { count: 3 }, count: 2 }], 'about 6 minutes'],
    [[{ ...sums, count: 9, minutes: 10 }], 'about 10 minutes'],
    [[{ ...sums, minutes: 15 }], 'about 15 minutes'],
    [[sums, { ...sums, every: 3 }], 'about 4 to 8 minutes'],
    [
      [
        { ...sums, only: ['a'] },
        { ...sums, only: ['B'] },
      ],
      'about 4 minutes',
    ],
    [[{ choice: 'child', among: [sums, { ...sums, count: 2 }] }], 'about 4 to 8 minutes'],
    [[sums, { script: 'ours.txt' }], 'at least 4 minutes'],
    [[{ ...sums, options: { count: 'x' } }], ''],
  ])('follow from its steps, case %#', (steps, words) =>
    expect(minutesInWords(minutesOfSession(steps, timed, ['a', 'b']))).toBe(words),
  );
});

describe('a step’s form', () => {
  const paths = [
    'questionnaires/Mood.csv',
    'stories/Kite.csv',
    'ours/al_sad.jpg',
    'ours/happy/bo.jpg',
    'graphics/tree.png',
  ];
  const content = new Content([paths.map((path) => ({ path })), []]);

  test('offers what the content has', async () => {
    expect(activity('probe').options.folder.offers(content)).toEqual(['ours']);
    const offered = await offeredIn(content, ACTIVITIES);
    expect(offered.questionnaire.file).toContain('Mood');
  });

  test('checks a lab’s options without the lab’s code', () => {
    const own = { name: 'own', options: { rounds: wholeOption(3, 1, 5), side: choiceOption('left', 'right') } };
    const { rounds, side } = activityFrom(JSON.parse(JSON.stringify(outlineOf(own)))).options;
    expect([rounds.parse('5'), rounds.parse('6'), rounds.parse('1.5'), side.parse('Right'), side.parse('up')]).toEqual([
      5,
      undefined,
      undefined,
      'right',
      undefined,
    ]);
  });
});

test('the methods page gives the plan’s own numbers', () => {
  const text = (plan) => JSON.stringify(methodsOf(plan, ACTIVITIES, new Map()));
  expect(text(ABAB)).toContain('has 21 sessions');
  expect(text(ABAB)).not.toContain('robot');
  expect(text(TEMPLATES['pre-post'].plan)).toContain('In the condition “robot”, a robot speaks');
  const stricter = edits.withValue(TEMPLATES['multiple-baseline'].plan, ['phases', 1, 'end', 'percent'], 90);
  for (const words of [
    'at least 10 sessions',
    '6, 9 or 12 sessions',
    '90% or more right on questions in the probe of faces in 3 sessions',
    'due 14 days',
  ])
    expect(text(stricter)).toContain(words);
});

test('an outcome that comes from other activities in other phases gets advice', () => {
  const steps = [{ activity: 'probe' }, { activity: 'stories' }, { activity: 'book' }];
  const plan = edits.withValue(ABAB, ['phases', 0, 'steps'], steps);
  expect(outcomeAdvice({ ...plan, outcome: 'test' })).toContain(
    'the probe of faces and the story game in “baseline”, but the probe of faces in “teaching”',
  );
  for (const outcome of ['probe', 'all', 'taught']) expect(outcomeAdvice({ ...plan, outcome })).toBeUndefined();
  for (const template of Object.values(TEMPLATES)) expect(outcomeAdvice(template.plan)).toBeUndefined();
});

test.each(['probe', 'stories'])('the outcome %s has its activity’s title', (name) => {
  expect(outcomeTitle(name)).toBe(`Questions in ${activity(name).title.toLowerCase()}`);
});

test('saving says that asking the adult first holds a child who is between phases', () => {
  const asking = edits.withValue(ABAB, ['phases', 0, 'isOffered'], true);
  expect(describeChanges(ABAB, asking)).toEqual([expect.stringMatching(/also holds a child who has ended it/)]);
  expect(describeChanges(asking, ABAB)).toEqual([expect.stringMatching(/may move on at once/)]);
});

describe('a draft', () => {
  const storage = (items = new Map()) => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
  let log;
  const copy = {
    study: { storage: '' },
    get roster() {
      return log.roster;
    },
    edit: async (make) => log.make(make(log.roster)),
  };
  const inTab = (sessionStorage) => Object.assign(window, { sessionStorage });

  beforeEach(() => {
    vi.stubGlobal('window', { localStorage: storage(), sessionStorage: storage() });
    log = rosterLog();
    log.make(savePlanEdits(log.roster, ABAB));
  });
  afterEach(() => vi.unstubAllGlobals());

  test('outlives a reload, and is not saved over another tab’s version unasked', async () => {
    const [first, second] = [storage(), storage()];
    inTab(first);
    new PlanDraft(copy).change({ ...ABAB, name: 'Mine' });
    inTab(second);
    const theirs = new PlanDraft(copy);
    theirs.change({ ...ABAB, name: 'Theirs' });
    await theirs.save(theirs.plan);
    inTab(first);
    const mine = new PlanDraft(copy);
    expect([mine.plan.name, mine.clash.theirs.number]).toEqual(['Mine', 2]);
    await expect(mine.save(mine.plan)).rejects.toThrow('Someone else');
    mine.prevail();
    await mine.save(mine.plan);
    expect(log.roster.plans.map(({ plan }) => plan.name)).toEqual(['ABAB', 'Theirs', 'Mine']);
    expect(new PlanDraft(copy).isEdited).toBe(false);
  });

  describe('when a condition is renamed', () => {
    const withRobot = (name) => ({ ...ABAB, conditions: [{ name, speaker: 'robot' }] });
    const rename = () => log.make(setupEdits(log.roster, { conditions: ['nao'] }, [{ from: 'tega', to: 'nao' }]));
    beforeEach(() => log.make(savePlanEdits(log.roster, withRobot('tega'))));

    test('takes the new name, and does not save the old one back', async () => {
      const draft = new PlanDraft(copy);
      draft.change({ ...draft.plan, name: 'Mine' });
      const checked = draft.plan;
      rename();
      expect(draft.plan.conditions).toEqual(withRobot('nao').conditions);
      await draft.save(checked);
      expect(log.roster.setup.conditions).toEqual(['nao']);
    });

    test('does not count that among another tab’s changes', () => {
      const draft = new PlanDraft(copy);
      draft.change({ ...draft.plan, name: 'Mine' });
      rename();
      log.make(savePlanEdits(log.roster, { ...withRobot('nao'), name: 'Theirs' }));
      const { base, theirs } = draft.clash;
      expect(describeChanges(base.plan, theirs.plan)).toEqual(['The plan has another name.']);
    });
  });

  test('asks the server for a clash before it may be saved', async () => {
    const theirs = [];
    const draft = new PlanDraft(Object.assign(Object.create(copy), { freshen: async () => log.make(theirs) }));
    draft.change({ ...ABAB, name: 'Mine' });
    expect(await draft.maySave()).toBe(true);
    theirs.push(...savePlanEdits(log.roster, { ...ABAB, name: 'Theirs' }));
    expect(await draft.maySave()).toBe(false);
  });

  test('undoes a run of typing at once, and a discarding too', () => {
    const draft = new PlanDraft(copy);
    for (const name of ['M', 'Mi']) draft.change({ ...ABAB, name }, 'name');
    draft.change(undefined);
    draft.undo();
    expect(draft.plan.name).toBe('Mi');
    draft.undo();
    expect([draft.plan.name, draft.isEdited]).toEqual(['ABAB', false]);
  });
});
