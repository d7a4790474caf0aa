import { expect, test } from '../support/fixtures.js';
import { lostFrom } from '../support/releases/compare.js';
import { describePage } from '../support/releases/page-shapes.js';
import { allReleases } from '../support/releases/releases.js';
import { OFTEN, statusOf, visit, watchDeclarations } from '../support/releases/tablet.js';

for (const release of allReleases()) {
  test.describe(`what ${release.name} offered`, () => {
    for (const [name, { query, nodes, declared }] of Object.entries(release.json('surface/topics.json'))) {
      test(`with ${name}, the nodes run, and a bridge sees the same topics and types`, async ({ opal, page }) => {
        const seen = watchDeclarations(page);
        await visit(opal, query);
        await expect.poll(() => lostFrom(declared, seen), OFTEN).toEqual([]);
        expect(lostFrom(nodes, (await statusOf(page)).nodes)).toEqual([]);
      });
    }

    test('window.opal, and what a robot and a console are sent, have the same members', async ({ opal }) => {
      expect(lostFrom(release.json('surface/page.json'), await describePage(opal))).toEqual([]);
    });

    test('every node option that takes a number or a topic is read, and a bad value is named', async ({ opal }) => {
      const options = Object.entries(release.json('surface/exports.json').nodeOptions);
      const checked = options.filter(([, usual]) => /^(\/|[\d.]*$)/.test(usual)).map(([name]) => name);
      const nodes = [...new Set(checked.map((name) => name.split('.')[0]))];
      await visit(opal, { nodes, ...Object.fromEntries(checked.map((name) => [name, '?'])) });
      const problems = JSON.stringify((await statusOf(opal.page)).nodes);
      expect(checked.filter((name) => !problems.includes(`${name} `))).toEqual([]);
    });
  });
}
