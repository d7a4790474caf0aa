import { join } from 'node:path';
import { createCA, createCert } from 'mkcert';
import { RosClient } from 'opal-tablet/testing';
import { opalServe } from '../support/cli.js';
import { tempFolder } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';
import { wav } from '../support/media.js';

const sounds = Object.fromEntries(['a', 'b'].map((name) => [`audio/${name}.wav`, wav(0.05)]));
test.use({ opalServerOptions: { content: tempFolder(sounds) } });

test('the page asks for a playback session, lasting storage, and the wake lock again on wake and touch', async ({
  opal,
  page,
}) => {
  await page.addInitScript(() => {
    window.locks = [];
    navigator.audioSession = {};
    navigator.storage.persist = async () => {
      window.askedToPersist = true;
    };
    navigator.wakeLock.request = async () => {
      window.locks.push(new EventTarget());
      return window.locks.at(-1);
    };
  });
  const locks = () => page.evaluate(() => window.locks.length);
  const release = () => page.evaluate(() => window.locks.at(-1).dispatchEvent(new Event('release')));
  await opal.open({ participant: 'p1' });
  expect(await page.evaluate(() => [navigator.audioSession.type, window.askedToPersist])).toEqual(['playback', true]);
  await expect.poll(locks).toBe(1);
  await release();
  await opal.tap([0, 0]);
  await expect.poll(locks).toBe(2);
  await release();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(locks).toBe(3);
});

test('decoded sound is kept until too much of it is', async ({ opal, page }) => {
  await page.addInitScript(() => {
    window.decoded = 0;
    const { decodeAudioData } = BaseAudioContext.prototype;
    BaseAudioContext.prototype.decodeAudioData = function (...args) {
      window.decoded += 1;
      return decodeAudioData.apply(this, args);
    };
  });
  await opal.open();
  await opal.tap([0, 0]);
  // Each sound then counts as 100 s, so that only one fits.
  await page.evaluate(() => {
    const { duration } = window.Howl.prototype;
    window.Howl.prototype.duration = function (id) {
      return id === undefined ? 100 : duration.call(this, id);
    };
  });
  for (const name of ['a', 'a', 'b', 'a']) {
    opal.send('SIDEKICK_SAY', name);
    await opal.audioDone.next();
  }
  expect(await page.evaluate(() => window.decoded)).toBe(3);
});

test('a book’s neighbouring pages are loaded ahead, and no others', async ({ opal, page }) => {
  const pages = [];
  page.on('request', (request) => pages.push(...(/toucans-day\/(page\d)/.exec(request.url())?.slice(1) ?? [])));
  await opal.open();
  opal.send('STORY_SELECTION', 'toucans-day');
  await opal.settle();
  opal.send('STORY_GO_TO_PAGE', '5');
  await opal.settle();
  expect(pages.sort()).toEqual(['page1', 'page2', 'page4', 'page5', 'page6']);
});

test('--cert and --key serve the user’s own certificate', async () => {
  const ca = await createCA({ organization: 'Lab', countryCode: 'XX', state: 'Here', locality: 'Here', validity: 2 });
  const folder = tempFolder(await createCert({ ca, domains: ['localhost'], validity: 2 }));
  const server = await opalServe('--cert', join(folder, 'cert'), '--key', join(folder, 'key'));
  const connecting = RosClient.connect(server.url.replace('https', 'wss'), { ca: ca.cert });
  await expect(connecting.finally(server.stop)).resolves.toBeInstanceOf(RosClient);
});
