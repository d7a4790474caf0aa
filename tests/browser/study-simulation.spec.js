import { button } from '../support/console.js';
import { rowsOf } from '../support/records.js';
import { differences } from '../support/simulation/cells.js';
import { playUnderController } from '../support/simulation/controller-session.js';
import { expectedTables, TABLES } from '../support/simulation/expected-tables.js';
import { exportedTexts, namesIn } from '../support/simulation/exported.js';
import { test } from '../support/simulation/fixtures.js';
import { playGame } from '../support/simulation/game-session.js';
import { Lab } from '../support/simulation/lab.js';
import { NORTH, NORTH_LATER, SOUTH } from '../support/simulation/rosters.js';
import { expect } from '../support/study.js';

const ALL_RIGHT = ['right', 'right', 'right', 'right'];

async function deleteInConsole(tablet, participant) {
  const { laptop, lab } = tablet;
  await tablet.openConsole('study');
  await button(laptop, `Delete ${participant}`).click();
  await laptop.getByLabel('Type the id to confirm').fill(participant);
  await button(laptop, 'Delete for good').click();
  await expect(laptop.getByRole('heading', { name: `${lab.children.size - 1} children` })).toBeVisible();
  lab.forget(participant);
}

async function expectExportToMatch(lab, names) {
  const [plain, psychDs] = await Promise.all([exportedTexts(lab), exportedTexts(lab, '--psych-ds')]);
  const wanted = expectedTables(lab);
  for (const [table, rules] of Object.entries(TABLES)) {
    const [, inPsychDs] = Object.entries(psychDs).find(([path]) => path.endsWith(`-${table}_data.csv`));
    const rows = rowsOf(plain[`${table}.csv`]);
    expect.soft(differences(rows, wanted[table], rules), `${table}.csv of ${lab.name}`).toEqual([]);
    expect.soft(rowsOf(inPsychDs), `${table} of ${lab.name} in Psych-DS`).toEqual(rows);
  }
  // The search for names means something only if it reads the lines that had them.
  expect(Object.keys(plain)).toContain('study.xlsx/xl/workbook.xml');
  expect.soft(plain['events.csv']).toContain('[child-name]’s tired, says [guardian-name]');
  expect.soft([...namesIn(plain, names), ...namesIn(psychDs, names)], `names in ${lab.name}`).toEqual([]);
}

test('two studies on one bridge export exactly what their children did, and no name', async ({
  serve,
  bridge,
  calendar,
  pairTablet,
}) => {
  test.setTimeout(900_000);
  const [north, south] = [new Lab('North', ['warm', 'plain']), new Lab('South', ['lively', 'quiet'])];
  await Promise.all([north.enrol(NORTH), south.enrol(SOUTH)]);
  expect(north.conditionsIn('younger').sort()).toEqual(['plain', 'plain', 'warm', 'warm']);
  expect(south.conditionsIn('all').sort()).toEqual(['lively', 'lively', 'quiet', 'quiet']);
  for (const lab of [north, south]) await lab.open(serve, bridge.url);
  const [amber, blue, coral] = await Promise.all([
    pairTablet('Amber', north),
    pairTablet('Blue', north, { worksOffline: true }),
    pairTablet('Coral', south, { worksOffline: true }),
  ]);

  /** The tablets are used side by side. */
  const onDay = (day, title, ...uses) =>
    test.step(`Day ${day}: ${title}`, async () => {
      await calendar.turnTo(day);
      await Promise.all(uses.map((use) => use()));
    });

  await onDay(
    0,
    'both studies begin, each with its p01 on the bridge',
    async () => {
      await playGame(amber, 'p01', { start: 'bridge', deeds: ['note wrong right', 'wrong wrong', 'right', 'right'] });
      await playGame(amber, 'p03');
    },
    async () => {
      await playGame(blue, 'p02', { speed: 1, deeds: ['right', 'wrong right', 'right', 'right'] });
      await playGame(blue, 'p04', { deeds: ALL_RIGHT, afterEnd: 'reload' });
    },
    async () => {
      await playGame(coral, 'p01', { start: 'bridge', deeds: ['note right', 'reload right'], afterEnd: 'reload' });
      await playUnderController(coral, 'p02');
      await playGame(coral, 'p03', { deeds: ALL_RIGHT });
    },
  );
  await Promise.all([blue.goOffline(), coral.goOffline()]);

  await onDay(
    1,
    'two tablets are out of reach',
    async () => {
      const deeds = ['repeat pointRight', 'skip', 'prompt pointWrong right', 'wrong skip'];
      await playGame(amber, 'p05', { start: 'console', deeds });
      await playGame(amber, 'p02', { deeds: ['right', 'dawdle dawdle', 'wrong stop'], afterEnd: 'reload' });
    },
    async () => {
      await playGame(blue, 'p01', { deeds: ALL_RIGHT });
      await playGame(blue, 'p03');
    },
    async () => {
      await playGame(coral, 'p03');
      await playGame(coral, 'p04', { deeds: ['dawdle right', 'wrong dawdle dawdle'] });
    },
  );
  const stranded = south.sessions.at(-1);

  await onDay(
    3,
    'Coral is lent to North, with South’s records still on it',
    () => playGame(amber, 'p04', { start: 'console' }),
    () => playGame(blue, 'p01', { deeds: ['wrong reload right', 'right', 'reload wrong wrong'], afterEnd: 'reload' }),
    async () => {
      await coral.join(north);
      await playGame(coral, 'p02');
      await playGame(coral, 'p06');
    },
  );

  await onDay(
    4,
    'North deletes its p03, of whom Blue has more, while Coral holds South’s p03',
    async () => {
      await deleteInConsole(amber, 'p03');
      await coral.backUp();
      await expect(coral.page.getByRole('button', { name: /p03 Session/ })).toHaveCount(0);
    },
    () => playGame(blue, 'p01', { deeds: ALL_RIGHT }),
  );
  expect([await north.holds(north.sessions.at(-1)), await south.holds(stranded)]).toEqual([false, false]);

  await onDay(
    5,
    'the tablets come back',
    () => blue.comeOnline(),
    async () => {
      await coral.join(south);
      await coral.backUp();
    },
  );
  await north.enrol(NORTH_LATER);

  await onDay(
    6,
    'each child goes on from where they were',
    async () => {
      await playGame(amber, 'p07');
      await playGame(amber, 'p01');
    },
    () => playGame(blue, 'p05'),
    async () => {
      await playGame(coral, 'p03', { start: 'console' });
      await playGame(coral, 'p02');
    },
  );
  await Promise.all([amber, blue, coral].map((tablet) => tablet.backUp()));

  const names = [...north.names, ...south.names];
  for (const lab of [north, south]) await expectExportToMatch(lab, names);
  const traffic = bridge.frames.join('\n');
  for (const lab of [north, south]) {
    const { condition, toy } = lab.children.get('p01');
    expect.soft(traffic).toContain(`A ${condition} hello, [child-name], [guardian-name] and ${toy}!`);
  }
  expect(namesIn({ 'the bridge’s traffic': traffic }, names)).toEqual([]);
});
