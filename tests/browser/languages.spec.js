import { join } from 'node:path';
import { watchCaptions } from '../support/captions.js';
import { opalCli } from '../support/cli.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { tempFolder } from '../support/files.js';
import { ARABIC, CHINESE, sheetOf } from '../support/one-story.js';
import { expect, exportOfTablet, readiness, test } from '../support/study.js';

const VOICES = ['en-US', 'es-ES'].map((lang) => ({ name: lang, lang, localService: true }));

async function enrol(data, rows) {
  const folder = tempFolder({ 'roster.csv': `participant,name,language\n${rows}\n` });
  expect(await opalCli('roster', join(folder, 'roster.csv'), '--data', data)).toMatchObject({ code: 0 });
}

test.describe('with the bundled content', () => {
  test.use({ content: tempFolder() });

  test('a Spanish child hears Spanish in a Spanish voice, and the next child English', async ({ opal, page, data }) => {
    await enrol(data, 'p1,Inés,Spanish\np2,Sam,\np3,Mei,Chinese');
    await fakeSpeech(page, ['start', 'end'], VOICES);
    const spoken = () => page.evaluate(() => window.spoken);
    await opal.open({ rosbridge: '', participant: 'p1' });
    await opal.playChild();
    const lines = await spoken();
    expect(lines).toEqual(
      expect.arrayContaining(['es-ES: ¡Hola, Inés!', 'es-ES: Fin.', 'es-ES: Nina sintió alegría.']),
    );
    expect(lines.filter((line) => !line.startsWith('es-ES') || /\b(the|you|is|and|felt)\b/i.test(line))).toEqual([]);
    expect((await exportOfTablet(page)).sessions).toMatchObject([
      { participant: 'p1', language: 'es', voice: 'es-ES' },
    ]);
    await expect(readiness(page)).toContainText('no voice for Chinese');

    await opal.open({ rosbridge: '', participant: 'p2' });
    await expect.poll(spoken).toContain('en-US: Hello, Sam!');
  });

  test('the home screen greets a child in their language', async ({ opal, page, data }) => {
    await enrol(data, 'p1,Inés,es');
    await page.goto(`${opal.appUrl}?home=p1`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('¡Hola, Inés!');
  });
});

test.describe('with a lab’s stories', () => {
  test.use({
    content: tempFolder({
      'Story-Zh.csv': sheetOf({ ...CHINESE, Language: '中文' }),
      'Story-Ar.csv': sheetOf({ ...ARABIC, Language: 'Arabic' }),
    }),
  });

  for (const [language, direction, question, response] of [
    ['zh', 'ltr', CHINESE['Question 1'], 'sad'],
    ['ar', 'rtl', ARABIC['Question 1'], 'الطائرة الورقية'],
  ]) {
    test(`a session in ${language} has no English, and captions that run ${direction}`, async ({ opal, page }) => {
      const captions = await watchCaptions(page);
      await opal.open({ rosbridge: '', participant: 'p1', language, speed: 4 });
      await opal.playChild({ stopAt: () => true });
      await expect.poll(captions).toContain(question);
      expect(await page.evaluate(() => [...window.captionDirections])).toEqual([direction]);
      await opal.playChild();
      expect((await captions()).filter((text) => /[a-z]/i.test(text))).toEqual([]);
      expect((await exportOfTablet(page)).answers.filter(({ outcome }) => outcome === 'correct')).toMatchObject([
        { response },
      ]);
    });
  }
});
