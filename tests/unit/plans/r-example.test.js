import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { writePsychDs } from '../../../src/platform/tables/export/layouts.ts';
import { R_EXAMPLE, R_FILE } from '../../../src/platform/tables/export/r-example.ts';
import { tempFolder } from '../../support/files.js';
import { plannedStudy } from '../../support/planned-study.js';

const hasR = spawnSync('Rscript', ['--version']).status === 0;

/** Runs it from another folder, whose name has a space. A warning is a failure. */
async function analyse(study, { layout, isSourced, edit, locale } = {}) {
  const folder = join(tempFolder(), 'my study');
  await study.export({ folder, layout });
  edit?.(folder);
  const file = join(folder, R_FILE);
  const how = isSourced ? ['-e', `source(${JSON.stringify(file)})`] : [file];
  const { stdout, stderr } = await promisify(execFile)('Rscript', ['--default-packages=stats,utils', ...how], {
    env: { ...process.env, LC_ALL: locale },
  });
  expect(stderr).toBe('');
  return stdout.replace(/ +/g, ' ');
}

/** Each child is `[condition, pre, post]`, in right answers of ten. */
function trialWith(children) {
  const plan = structuredClone(TEMPLATES['pre-post'].plan);
  plan.phases[1].end.sessions = 1;
  const ids = children.map((_, at) => `00${at}`);
  const study = plannedStudy(plan, Object.fromEntries(ids.map((id, at) => [id, { condition: children[at][0] }])));
  for (const [at, [, pre, post]] of children.entries()) {
    if (pre !== undefined) study.play(ids[at], { test: pre });
    if (post !== undefined)
      for (const scores of [{ test: 10, taught: at }, { test: post }]) study.play(ids[at], scores);
  }
  return study;
}

test('the R example is plain ASCII', () => expect(R_EXAMPLE).toMatch(/^[\n -~]+$/));

describe.runIf(hasR).concurrent('the R example', () => {
  // Within each condition post rises one for one with pre, so by hand the effect is (8 - 5) - (4 - 3) tenths. The
  // residuals' squares sum to 0.12 on 3 degrees of freedom, so the error is 0.2 * sqrt(2/3 + 1/4) and t is 1.044.
  const TRIAL = [
    ...[
      ['tablet', 2, 5],
      ['tablet', 3, 3],
      ['tablet', 4, 7],
    ],
    ...[
      ['robot', 3, 8],
      ['robot', 4, 6],
      ['robot', 5, 10],
    ],
    ...[['robot', 1], ['tablet']],
  ];

  test.each([
    ['from a shell', {}],
    ['with Source, on a Psych-DS dataset', { isSourced: true, layout: writePsychDs }],
  ])('fits a trial’s post on its pre and condition, %s', async (_, how) => {
    const study = trialWith(TRIAL);
    study.move('006', 'withdrawn');
    const printed = await analyse(study, how);
    expect(printed).toContain('Effect of robot against tablet: 0.200 (95% interval -0.409 to 0.809), p = 0.373');
    expect(printed).toMatch(/robot 4 4 3 1 3\n tablet 4 3 3 0 3\n/);
    expect(printed).toContain('Sessions not played by the allocated speaker: 10');
    expect(printed).not.toContain('SIMULATED');
  });

  test('says when the data is simulated', async () => {
    const edit = (folder) => {
      const [header, ...rows] = readFileSync(join(folder, 'sessions.csv'), 'utf8').trim().split('\n');
      writeFileSync(
        join(folder, 'sessions.csv'),
        `${header},simulated\n${rows.map((row) => `${row},true\n`).join('')}`,
      );
    };
    expect(await analyse(trialWith(TRIAL.slice(0, 1)), { edit })).toMatch(/^\nSIMULATED DATA.*SIMULATED DATA/s);
  });

  test('prints each child’s phases and effects in a single-case study', async () => {
    const study = plannedStudy(TEMPLATES['multiple-baseline'].plan, { p1: {}, p2: {} });
    for (const test of [2, 2, 2, 2, 2, 2, 8, 8, 8]) study.play('p1', { test });
    const printed = await analyse(study);
    expect(printed).toMatch(/Child p1 ==\n.*\n baseline 1 6 sessions teaching\n teaching 7 9 mastery follow-up\n/);
    expect(printed).toMatch(/Baseline Teaching 0.2 0.8 1 .*\nToo few points: Teaching has 3 points of the 5/);
    expect(printed).toMatch(/Child p2 ==\n.*\n.*\nNo effects/);
  });

  test('keeps tests apart from teaching in a study with no plan', async () => {
    const children = { a: ['cold', 2, 9], b: ['cold', 4, 7], c: ['warm', 7, 8], d: ['warm', 9, 6] };
    const cells = Object.entries(children).map(([id, [condition]]) => [id, { condition }]);
    const study = plannedStudy(undefined, Object.fromEntries(cells), { conditions: ['cold', 'warm'] });
    for (const [id, [, test, taught]] of Object.entries(children)) study.play(id, { test, taught });
    study.play('a', { test: 10, taught: 0, speed: 8 });
    expect(await analyse(study)).toMatch(
      /== Tests.*warm against cold: 0\.500.*== Questions with teaching.*cold: -0\.100/s,
    );
  });

  test('fits a session’s last probe on its first, with accents that R’s locale lacks', async () => {
    const renamed = { tablet: 'élan', robot: 'zèle "2"' };
    const cells = TRIAL.slice(0, 6).map(([condition], at) => [`p${at}`, { condition: renamed[condition] }]);
    const study = plannedStudy(undefined, Object.fromEntries(cells), { conditions: Object.values(renamed) });
    for (const [at, [id]] of cells.entries()) study.play(id, { test: TRIAL[at][1], retest: TRIAL[at][2] });
    expect(await analyse(study, { locale: 'C' })).toMatch(/Effect of .*: -?0\.200 .*p = 0\.373/);
  });

  const playedOnce = (participant, facts) => {
    const study = plannedStudy(undefined, {});
    study.play(participant, { test: 5, ...facts });
    return study;
  };

  test.each([
    ['this export has no sessions', () => plannedStudy(undefined, {})],
    ['every session is a demo', () => playedOnce('DEMO')],
    ['every session was played at a speed other than 1', () => playedOnce('p1', { speed: 8 })],
    ['no child has a condition, a pre-test and a post-test', () => trialWith([['robot', 3]])],
    ['too few children', () => trialWith([TRIAL[0], TRIAL[3]])],
  ])('says so when %s', async (reason, studyOf) => {
    expect(await analyse(studyOf())).toContain(reason);
  });
});
