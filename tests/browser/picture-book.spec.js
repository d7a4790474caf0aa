import { PNG } from 'pngjs';
import { watchTurns } from '../support/access-child.js';
import { button, expect, expectAccessible, feedOf, test } from '../support/console.js';
import { FAST } from '../support/patient-game.js';
import { SWATCHES } from '../support/pixels.js';
import { exportOfTablet, leaveStage, pressControl, replayToEnd } from '../support/study.js';

/** Where the red picture is in an element, as shares of its size. */
async function redIn(element) {
  const { width, height, data } = PNG.sync.read(await element.screenshot());
  const box = [1, 1, 0, 0];
  for (let pixel = 0; pixel < width * height; pixel += 1) {
    if (data[pixel * 4] < 250 || data[pixel * 4 + 1] > 5) continue;
    const [x, y] = [(pixel % width) / width, Math.floor(pixel / width) / height];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  }
  return box;
}

const frameOf = (page) => page.locator('.stage-frame');
const furthestApart = (a, b) => Math.max(...a.map((share, index) => Math.abs(share - b[index])));

test.describe('with a lab’s pictures', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data, content: SWATCHES }) });

  test('the scene being told is large on any screen, the mirror and the replay show the same, and it then lies idle', async ({
    opal,
    page,
    laptop,
  }) => {
    await opal.open({ participant: 'p1', telling: 'book' });
    opal.send('SETUP_STORY_SCENE', { numScenes: 2, scenesInOrder: true, numAnswers: 3 });
    for (const [index, name] of ['red', 'blue'].entries())
      opal.send('LOAD_OBJECT', { name, slot: index + 1, draggable: false });
    const before = await opal.scene();
    opal.send('HIGHLIGHT_OBJECT', 'scene0');
    for (const [width, height] of [
      [800, 1280],
      [1280, 800],
      [1024, 768],
    ]) {
      await page.setViewportSize({ width, height });
      await expect
        .poll(() => frameOf(page).boundingBox())
        .toEqual({
          x: expect.closeTo(0, -0.5),
          y: expect.closeTo(0, -0.5),
          width: expect.closeTo(width, -0.5),
          height: expect.closeTo(height, -0.5),
        });
      await opal.settle();
      const [, top, , foot] = await redIn(frameOf(page));
      expect(foot - top).toBeGreaterThan(width > height ? 2 / 3 : 0.3);
    }
    expect(await opal.scene()).toEqual(before);
    await opal.tap('red');
    const { position } = await opal.actions.next(({ action }) => action === 'press');
    expect(position).toEqual(before[0].position.map((along) => expect.closeTo(along, -0.5)));
    await opal.settle();
    const onTablet = await redIn(frameOf(page));
    const frames = await page.evaluate(() => window.opal.stats().framesDrawn);
    const differenceInConsole = async () => furthestApart(await redIn(frameOf(laptop)), onTablet);
    await expect.poll(differenceInConsole).toBeLessThan(0.01);
    await replayToEnd(laptop, 'p1');
    await expect.poll(differenceInConsole).toBeLessThan(0.01);
    expect(await page.evaluate(() => window.opal.stats().framesDrawn)).toBe(frames);
  });
});

test('supports set in the roster are that child’s alone, a break reaches the console, and a prompted answer is counted apart', async ({
  opal,
  page,
  laptop,
}) => {
  await laptop.getByRole('link', { name: 'Study' }).click();
  await button(laptop, 'Add a child').click();
  await laptop.getByLabel('Participant id').fill('p1');
  await laptop.getByText('Supports', { exact: true }).click();
  for (const label of ['I need a break', 'Prompts']) await laptop.getByLabel(label).check();
  await laptop.getByLabel('Seconds to answer').fill('long');
  await button(laptop, 'Save').click();
  await expect(laptop.getByRole('dialog')).toContainText('answer_seconds must be a number from 1 to 3600');
  await laptop.getByLabel('Seconds to answer').fill('600');
  await expectAccessible(laptop);
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('Added p1.')).toBeVisible();
  await laptop.getByRole('link', { name: 'Live' }).click();

  await watchTurns(page);
  await opal.open({ rosbridge: '', participant: 'p1', speed: FAST, say_again: 'yes' });
  await opal.playChild({ stopAt: () => true });
  await page.waitForFunction(() => window.watched.isWaiting);
  await opal.tap('break_button');
  await expect(laptop.getByRole('alert')).toContainText('The child has asked for a break.');
  await pressControl(laptop, 'Continue');
  await expect(laptop.getByRole('alert')).toHaveCount(0);
  await expect(feedOf(laptop)).toContainText('Question said again');
  await opal.tap(await page.evaluate(() => window.opal.scene().find(({ isCorrect }) => isCorrect).name));
  await expect(feedOf(laptop)).toContainText('Right, after a prompt');
  await opal.playChild();
  const { answers, sessions } = await exportOfTablet(page);
  const supports = 'say_again=yes break_button=yes answer_seconds=600 prompts=yes';
  expect(answers[0]).toMatchObject({ outcome: 'correct', prompt: 'prompt', prompt_delay_ms: '0', supports });
  const prompted = answers.filter(({ prompt }) => prompt !== '').length;
  expect(sessions).toMatchObject([
    { breaks: '1', prompted_right: String(prompted), questions_right_first_time: String(answers.length - prompted) },
  ]);

  await button(page, 'Back to the stage').click();
  const { participant, startAsNew, start } = await leaveStage(page);
  await participant.fill('zoe7');
  await start.or(startAsNew).click();
  await page.waitForFunction(() => window.opal.locate('start_button_square'));
  expect(await page.evaluate(() => ['again', 'break'].map((name) => window.opal.locate(`${name}_button`)))).toEqual([
    undefined,
    undefined,
  ]);
});
