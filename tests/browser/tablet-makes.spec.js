import { button, openStartScreen } from '../support/console.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { expect, test } from '../support/fixtures.js';

const safari = (version) =>
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/${version} Safari/605.1.15`;

/** Readiness, in an installed app on a tablet that gives this name for itself. */
async function readinessOn(opal, userAgent) {
  await fakeSpeech(opal.page, ['start', 'end']);
  await opal.page.addInitScript((name) => {
    const wakeLock = { request: async () => new EventTarget() };
    const facts = { userAgent: name, maxTouchPoints: 5, standalone: true, wakeLock };
    for (const [key, value] of Object.entries(facts)) Object.defineProperty(navigator, key, { value });
  }, userAgent);
  await openStartScreen(opal);
  return opal.page.getByRole('region', { name: 'Readiness' });
}

test('before iPadOS 18.4, Readiness gives the way round the wake lock and the folder picker', async ({
  opal,
  page,
}) => {
  const readiness = await readinessOn(opal, safari('18.3'));
  await expect(readiness).toContainText(/May sleep.*Auto-Lock to Never.*choose Compress/);
  await expect(button(page, 'Import a folder')).toHaveCount(0);
});

test('from iPadOS 18.4 both work', async ({ opal, page }) => {
  await expect(await readinessOn(opal, safari('18.4'))).toContainText(/Voice Local\.\s*\S\s*Storage.*Kept awake/);
  await expect(button(page, 'Import a folder')).toBeVisible();
});

for (const system of ['Linux; Android 10; K', 'X11; Linux x86_64']) {
  test(`a tablet on “${system}” is not promised that its voice is offline`, async ({ opal }) => {
    const readiness = await readinessOn(opal, `Mozilla/5.0 (${system}) Chrome/140.0.0.0 Safari/537.36`);
    await expect(readiness).toContainText('Android does not say whether it sends the words');
  });
}
