import AxeBuilder from '@axe-core/playwright';
import { topic } from 'opal-tablet';
import { expect, test } from 'opal-tablet/testing';

test('the console shows a standalone tablet’s nodes, plots them while watched, and tries a sound', async ({
  opal,
  page,
  context,
}) => {
  const samples = opal.ros.inbox(topic('/opal/console/samples', 'std_msgs/String'));
  const forces = opal.ros.inbox(topic('/robot/force', 'std_msgs/Float32'));
  await opal.open({ rosbridge: '', nodes: 'sound,force,base,pose2d,light', 'light.window': '0' });
  const workspace = await context.newPage();
  await workspace.goto(`${opal.appUrl}console.html`);
  const tab = workspace.getByRole('tab', { name: 'Nodes' });
  await expect(tab).toBeVisible();
  expect(samples.all).toEqual([]);

  await tab.click();
  const node = (name) => workspace.getByRole('region', { name: `Node ${name}` });
  await expect(node('light')).toContainText(/failed.*light\.window must be a whole number/);
  await expect(node('force')).toContainText(/running.*10 Hz on \/robot\/force/);
  await expect(node('force').locator('path')).toHaveAttribute('d', /(L[\d. ]+){5}/);
  await page.evaluate(() => window.opal.publish('/cmd_vel', { linear: { x: 1 } }));
  await expect(node('pose2d').locator('figcaption')).toHaveText('x 0.5y 0yaw 0');
  expect(forces.all).toEqual([]);
  expect((await new AxeBuilder({ page: workspace }).setLegacyMode().include('.side').analyze()).violations).toEqual([]);

  await workspace.getByLabel('Words to say').fill('Testing, testing');
  await node('sound').getByRole('button', { name: 'Play' }).click();
  await expect(page.locator('.stage-caption')).toHaveText('Testing, testing');
  await page.touchscreen.tap(600, 400);
  await workspace.getByLabel('Sound to try').selectOption('chimes');
  await node('sound').getByRole('button', { name: 'Loop' }).click();
  await expect(node('sound')).toContainText('1 sound playing');
  await node('sound').getByRole('button', { name: 'Stop all' }).click();
  await expect(node('sound')).toContainText('0 sounds playing');

  await workspace.getByRole('tab', { name: 'Events' }).click();
  let before;
  const growth = () => {
    const grown = samples.all.length - before;
    before = samples.all.length;
    return grown;
  };
  await expect.poll(growth, { intervals: [1000] }).toBe(0);
});

test('a node that is switched on in settings runs with its options', async ({ opal, page }) => {
  await page.goto(opal.appUrl);
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('checkbox', { name: /^force/ }).check();
  await page.getByLabel('force.max').fill('strong');
  await expect(page.getByRole('group', { name: 'force' })).toContainText('force.max must be a number');
  await page.getByLabel('force.max').fill('5000');
  const forces = opal.ros.inbox(topic('/robot/force', 'std_msgs/Float32'));
  await opal.open();
  expect((await forces.next(({ data }) => data > 10)).data).toBeLessThanOrEqual(5000);
});
