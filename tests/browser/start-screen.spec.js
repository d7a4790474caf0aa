import { fakeSpeech } from '../support/fake-speech.js';
import { expect, gameState, test, untilHeard } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';

const screen = (page) => page.getByRole('heading', { name: 'Opal Tablet' });
const names = (page) => page.evaluate(() => window.opal.scene().map(({ name }) => name));

test('connects to a typed address, says when the last command came, and remembers', async ({ opal, page, network }) => {
  network.down();
  await page.goto(opal.appUrl);
  const robot = page.getByRole('region', { name: 'Robot' });
  await robot.getByLabel('rosbridge address').fill('not an address');
  await robot.getByRole('button', { name: 'Connect' }).tap();
  await expect(page.getByRole('alert')).toContainText('is not a rosbridge address');

  await robot.getByLabel('rosbridge address').fill(`localhost:${network.port}`);
  await robot.getByRole('button', { name: 'Connect' }).tap();
  await expect(robot).toContainText('No answer');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(robot).toContainText('Is rosbridge running');
  await expect(page.getByRole('region', { name: 'Readiness' })).toContainText('The tablet cannot work with it yet');
  await page.getByText('Settings', { exact: true }).tap();
  const elsewhere = (await page.getByRole('main').innerText()).replace(await robot.innerText(), '');
  expect(elsewhere, 'the words outside Robot and Advanced').not.toMatch(/rosbridge|topic|\bROS\b|\bnodes?\b|JSON/i);
  await page.getByLabel('Toucan', { exact: true }).selectOption('on');

  await page.goto(opal.appUrl);
  await expect(robot.getByLabel('rosbridge address')).toHaveValue(`localhost:${network.port}`);
  await robot.getByRole('button', { name: 'Connect' }).tap();
  await opal.page.waitForFunction(() => window.opal.locate('toucan'));
});

test('a robot that connects drives the stage behind the start screen', async ({ opal, page }) => {
  await page.goto(opal.appUrl);
  const robot = page.getByRole('region', { name: 'Robot' });
  await robot.getByRole('button', { name: 'Connect' }).tap();
  await expect(robot).toContainText('Connected to /rosbridge');
  await expect(robot).toContainText('No command yet');
  await untilHeard(() => opal.send('REQUEST_KEYFRAME'), opal.keyframes);
  opal.send('LOAD_OBJECT', { name: 'cat' });
  await expect(robot).toContainText(/Last command (just now|\d+ s ago), on \/opal_tablet_command/);
  await robot.getByRole('button', { name: 'Open the stage' }).tap();
  await opal.tap('cat');
  await opal.actions.next({ action: 'press', objectName: 'cat' });
});

test('free play and the book need no robot, and the adult gets back by the two corners @smoke', async ({
  opal,
  page,
}) => {
  await page.goto(opal.appUrl);
  await page.getByRole('button', { name: 'Free play' }).tap();
  await opal.drag('dragon', [0, 100]);
  expect(await page.evaluate(() => window.opal.scene()[0].position[1])).toBeCloseTo(100, 0);

  await opal.fingers.down([-640, 360], 0);
  await opal.fingers.down([640, 360], 1);
  await expect(screen(page)).toBeVisible();
  await opal.fingers.cancel();
  await page.evaluate(() => window.opal.subscribe('/opal_tablet_storybook', (state) => (window.book = state)));
  await page.getByRole('button', { name: 'Picture book' }).tap();
  await opal.tap('next_page');
  await expect.poll(() => page.evaluate(() => window.book)).toMatchObject({ currentPage: 2, totalNumPages: 8 });
});

test('a PIN guards the way out, and the game pauses behind the adult’s screen', async ({ opal, page }) => {
  await page.goto(opal.appUrl);
  await page.getByText('Settings', { exact: true }).tap();
  await page.getByLabel('PIN for this screen').fill('2468');
  await page.getByLabel('Participant', { exact: true }).fill('<b>p1</b>');
  await page.getByRole('button', { name: 'Start session' }).tap();
  await expect.poll(() => gameState(page)).toBe('IN_PROGRESS');
  await page.keyboard.press('Escape');
  await page.getByLabel('PIN', { exact: true }).fill('1111');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('That is not the PIN.');
  await page.getByLabel('PIN', { exact: true }).fill('2468');
  await page.keyboard.press('Enter');
  await expect.poll(() => gameState(page)).toBe('PAUSED');
  await page.getByRole('button', { name: 'Back to the stage' }).tap();
  await expect.poll(() => gameState(page)).toBe('IN_PROGRESS');
});

test('pinching, a long press and going back all leave the stage as it is', async ({ opal, page }) => {
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'cat' });
  await opal.tap('cat');
  await opal.fingers.down([-50, 250], 0);
  await opal.fingers.down([50, 250], 1);
  await opal.fingers.move([500, -250], 1);
  await opal.fingers.cancel();
  const address = page.url();
  const outcome = await page.evaluate(async () => {
    history.back();
    await new Promise((resolve) => window.addEventListener('popstate', resolve));
    const opensMenu = document
      .querySelector('canvas')
      .dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    return { opensMenu, zoom: visualViewport.scale, scrolled: scrollY, isGuarded: history.state.isGuard };
  });
  expect(outcome).toEqual({ opensMenu: false, zoom: 1, scrolled: 0, isGuarded: true });
  expect([page.url(), await names(page)]).toEqual([address, ['cat']]);
});

test('testing the sound leaves no session in the records', async ({ opal, page }) => {
  await fakeSpeech(page, ['start', 'end']);
  await page.goto(opal.appUrl);
  await page.getByRole('button', { name: 'Test sound' }).tap();
  await page.waitForFunction(() => window.spoken.length === 2);
  await page.getByRole('button', { name: 'Play the demo' }).tap();
  const participants = async () => [...new Set((await storedRecords(page)).map(({ participant }) => participant))];
  await expect.poll(participants).toContain('DEMO');
  expect(await participants()).toEqual(['DEMO']);
});
