import { describe, expect, test } from 'vitest';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../src/activities/list.ts';
import { asContentFolder } from '../../../src/formats/files/archive.ts';
import { itemsIn } from '../../../src/platform/content/measures.ts';
import { ContentFaults } from '../../../src/platform/play/plan/content-faults.ts';
import { methodsOf } from '../../../src/platform/ui/plan/methods.ts';
import { questionnairesIn } from '../../../src/platform/ui/plan/methods-assent.ts';
import { offeredIn } from '../../../src/platform/ui/plan/offered.ts';
import { assentStep, stepOfKind } from '../../../src/platform/ui/plan/step-edits.ts';
import { csvOf, storyRows, zipOf } from '../../support/content-files.js';
import { contentOf, gameOf } from '../../support/content-rig.js';
import { memoryHome } from '../../support/import-rig.js';
import { layerOf } from '../../support/node-rig.js';
import { planOf } from '../../support/plans.js';
import { rosterLog } from '../../support/roster.js';

const activities = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
const OWN = 'Id,Wording,Kind\nagree,Will you join in?,assent\n';
const MOOD = 'Id,Wording,Kind,Options\nfun,Fun?,scale,faces\n';
const asking = (file) => ({ activity: 'questionnaire', options: { file } });
const planWith = (...steps) => planOf([{ name: 'one', steps }]);
const settingOf = async (files) => ({ activities, offered: await offeredIn(contentOf(files), activities) });
const lacksOf = (plan, files) => new ContentFaults(contentOf(files), loadBundledActivity, rosterLog().roster).of(plan);
const itemsOf = async (step, files) =>
  (await questionnairesIn(planWith(step), activities, contentOf(files))).get(step.options.file);

describe('in an empty folder', () => {
  test('the assent step and every fresh step can be played', async () => {
    const setting = await settingOf({});
    const fresh = ['questionnaire', 'book', 'probe'].map((name) => stepOfKind(name, setting));
    expect(await lacksOf(planWith(assentStep(setting), ...fresh), {})).toEqual([]);
  });

  test('assent is one item, worded in each bundled language', async () => {
    const rows = await itemsOf(assentStep(await settingOf({})), {});
    const asked = ['en', 'es', 'fr', 'de', 'pt', 'zh'].flatMap((language) => itemsIn(language, rows));
    expect(asked.map(({ kind }) => kind)).toEqual(Array(6).fill('assent'));
    expect(new Set(asked.map(({ wording }) => wording)).size).toBe(6);
  });

  test('a script that asks the lab’s own assent is still refused', async () => {
    const { errors } = await gameOf({ 'scripts/session-general.txt': 'ASK assent' });
    expect(errors).toEqual([expect.stringContaining('There is no questionnaire named "assent"')]);
  });
});

describe('a lab’s questionnaires', () => {
  test.each(['assent.csv', 'questionnaires/usual-assent.csv'])('%s is the assent that is asked', async (path) => {
    const files = { [path]: OWN };
    expect(await itemsOf(assentStep(await settingOf(files)), files)).toMatchObject([{ wording: 'Will you join in?' }]);
  });

  test('are offered wherever play finds them, and stories are not', async () => {
    const paths = [
      'a.csv',
      'stories/b.csv',
      'questionnaires/c.csv',
      'questionnaires/x/d.csv',
      'questionnaires/y/d.csv',
    ];
    const files = {
      ...Object.fromEntries([...paths, 'notes/e.csv'].map((path) => [path, MOOD])),
      'Story-Kite.csv': csvOf(storyRows([1])),
    };
    const names = (await settingOf(files)).offered.questionnaire.file;
    expect(names.toSorted()).toEqual(['a', 'b', 'c', ...paths.slice(3), 'usual-assent', 'usual-rating']);
    expect(await lacksOf(planWith(...names.map(asking)), files)).toEqual([]);
  });

  test.each([
    ['assent.csv', OWN],
    ['forms.zip', zipOf({ 'questionnaires/assent.csv': OWN })],
  ])('are offered once %s is imported', async (name, data) => {
    const home = memoryHome();
    await home.pick({ [name]: data });
    expect(assentStep(await settingOf(home.folder.layer))).toEqual(asking('assent'));
  });

  test('stay in their folder when it is imported', () => {
    const paths = ['questionnaires/assent.csv', 'questionnaires/after/mood.csv'];
    const files = layerOf(Object.fromEntries(paths.map((path) => [path, MOOD])));
    expect(asContentFolder(files).map(({ path }) => path)).toEqual(paths);
  });
});

describe('the methods page', () => {
  const textOf = async (plan, files) =>
    JSON.stringify(methodsOf(plan, activities, await questionnairesIn(plan, activities, contentOf(files))));

  test('gives the assent’s wording, where it is asked, and what ends the session', async () => {
    const plan = planOf([
      { name: 'one', steps: [{ ...asking('agree'), every: 2 }, { activity: 'probe' }] },
      { name: 'two', steps: [{ activity: 'probe' }] },
      { name: 'three', steps: [{ script: 'ours.txt' }] },
    ]);
    const text = await textOf(plan, { 'agree.csv': OWN });
    for (const words of [
      'In “one” (step 1; one session in 2)',
      '“Will you join in?”',
      'Anything but a yes ends the session',
      'No step of “two” asks for assent',
    ])
      expect(text).toContain(words);
    expect(text).not.toMatch(/questionnaire: questionnaire|may pass on any/i);
  });

  test('has no assent for a questionnaire without one, and says when a wording cannot be read', async () => {
    expect(await textOf(planWith(asking('mood')), { 'mood.csv': MOOD })).not.toMatch(/assent/i);
    expect(await textOf(planWith(asking('mood')), {})).toContain('“mood” cannot be read here');
  });
});
