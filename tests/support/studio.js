import AxeBuilder from '@axe-core/playwright';
import { expect } from 'opal-tablet/testing';
import { PNG } from 'pngjs';
import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { tempFolder } from './files.js';

/** Chromium's own fake camera and microphone. */
export const FAKE_DEVICES = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];

/** A wide picture: a sky over a field, with a sun left of the middle. */
export function photoOf(width = 800, height = 600, sky = [120, 190, 235]) {
  const png = new PNG({ width, height });
  for (let at = 0; at < width * height; at += 1) {
    const [x, y] = [(at % width) / height, Math.floor(at / width) / height];
    const colour =
      Math.hypot(x - 0.45, y - 0.25) < 0.12 ? [250, 200, 60] : y > 0.65 + Math.sin(x * 4) / 20 ? [90, 160, 90] : sky;
    png.data.set([...colour, 255], at * 4);
  }
  return PNG.sync.write(png);
}

/** A study's folder, with Sam as p1, Ana as p2, and `others`, which gives each one's cells. */
export async function studyFolder(others = {}) {
  const study = new StudyFolder(tempFolder());
  const children = Object.entries({ p1: { name: 'Sam' }, p2: { name: 'Ana' }, ...others });
  await study.add(
    stampEdits(
      children.map(([participant, cells]) => ({ kind: 'enrol', participant, cells })),
      'test',
    ),
  );
  return study.root;
}

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const dialog = (page) => page.getByRole('dialog').last();
export const words = (page) => page.getByLabel('What happens?');
export const title = (page) => page.getByLabel('Title', { exact: true });
export const caption = (page) => page.locator('.stage-caption');

export async function newStory(page, url, name) {
  await page.goto(`${url}studio.html`);
  await page.getByRole('button', { name: /^New story/ }).click();
  await title(page).fill(name);
}

export function pickPhoto(page, buffer = photoOf(), name = 'IMG_0001.png') {
  return page.locator('input[name=photo]').last().setInputFiles({ name, mimeType: 'image/png', buffer });
}

/** The dialog stays until the photo is ready, and nothing behind it can be typed in meanwhile. */
export async function acceptPhoto(page) {
  await button(page, 'Use this photo').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** Gives the scene on the screen a place and some words. */
export async function drawScene(page, place, text) {
  await button(page, 'Draw it').click();
  await button(dialog(page), place).click();
  await words(page).fill(text);
}

export async function save(page) {
  await button(page, 'Save').click();
  await expect(page.locator('.save-state')).toContainText('Saved');
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`)).toEqual([]);
}
