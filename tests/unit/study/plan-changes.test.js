import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { moveEdit, savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { editsFor } from '../../../src/platform/study/roster-edits.ts';
import { change, copyOf, enrol, OPERATOR, serveData } from '../../support/data-server.js';
import { rosterDevice } from '../../support/roster-device.js';

afterEach(() => vi.unstubAllGlobals());

/** A study of two children. `plan` gives it a plan, and each child a move and a story never to tell. */
async function openLab() {
  const lab = { server: await serveData() };
  await lab.server.roster(OPERATOR, { changes: [...enrol('ada'), ...enrol('bob')] });
  const operator = () => rosterDevice(lab, OPERATOR, { role: 'operator' });
  const ownEdits = (participant) => [
    moveEdit(participant, 'teaching', 'adult', `note-on-${participant}`),
    { kind: 'child-plan', participant, own: { neverTell: [`fear-of-${participant}`] } },
  ];
  return Object.assign(lab, {
    async plan() {
      const { roster } = await operator();
      await roster.edit((now) => [...savePlanEdits(now, TEMPLATES.abab.plan), ...['ada', 'bob'].flatMap(ownEdits)]);
    },
    async roster() {
      const { roster } = await operator();
      await roster.refresh();
      return roster.roster;
    },
    async tablet(name, more) {
      const token = await lab.server.pair(name, more);
      const device = await rosterDevice(lab, token, { report: { device: name, name, ...more } });
      await device.roster.refresh();
      return Object.assign(device, { token });
    },
  });
}

test('a tablet at home gets the plan and its own child’s part, and can move nobody', async () => {
  const lab = await openLab();
  await lab.plan();
  const home = await lab.tablet('amber', { home: 'ada' });
  expect(home.roster.roster.plans).toHaveLength(1);
  expect(home.roster.roster.children.get('ada').plan).toMatchObject({ place: 1, moves: [{ to: 'teaching' }] });
  expect(home.stored).not.toContain('bob');
  await lab.server.roster(home.token, { changes: change(moveEdit('ada', 'finished')) });
  expect((await lab.roster()).children.get('ada').plan.moves).toHaveLength(1);
});

test('a deletion takes a child’s moves and choices from the folder and from a tablet', async () => {
  const lab = await openLab();
  await lab.plan();
  const amber = await lab.tablet('amber');
  await lab.server.ask(OPERATOR, 'sync', { deleted: ['bob'], runs: [] });
  await amber.roster.refresh();
  for (const text of [amber.stored, readFileSync(join(lab.server.data, 'roster.jsonl'), 'utf8')])
    expect(text.match(/(note-on|fear-of)-\w+/g)).toEqual(['note-on-ada', 'fear-of-ada']);
});

test('a tablet sends back the plan, moves and choices that a restored folder lacks', async () => {
  const lab = await openLab();
  const { data } = lab.server;
  const putBack = copyOf(data);
  await lab.plan();
  const [amber, before] = [await lab.tablet('amber'), await lab.roster()];
  await lab.server.close();
  putBack();
  lab.server = await serveData({ data });
  expect((await lab.roster()).plans).toEqual([]);
  await amber.roster.refresh();
  expect(await lab.roster()).toEqual(before);
});

test('a child who is deleted from one tablet leaves nothing there but their place in the order', async () => {
  const lab = await openLab();
  await lab.plan();
  const amber = await lab.tablet('amber');
  amber.roster.removeHere('bob');
  await amber.roster.edit((roster) => editsFor(roster, [{ participant: 'cy', cells: {} }]));
  expect(amber.stored).not.toMatch(/-bob/);
  expect((await lab.roster()).children.get('cy').plan).toEqual({ place: 3 });
});
