import { join } from 'node:path';
import { PNG } from 'pngjs';
import { colourOf } from '../support/content-card.js';
import { pngOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { questionCells, sheetOf } from '../support/one-story.js';
import { expect, exportOfTablet, test, untilAsked } from '../support/study.js';

const PATIENT = { seconds: '3600' };
const node = `
  import { askQuestion } from 'opal-tablet/nodes';
  export async function start(context) {
    await askQuestion(context, { text: 'Too slow?', answers: ['a', 'b'], number: 1, seconds: 0.1 });
    await askQuestion(context, { text: 'Is it OK to hit?', answers: ['no', 'yes'], type: 'safety', number: 2, seconds: 3600 });
    await askQuestion(context, { text: 'How do you feel?', answers: ['happy', 'sad'], right: [], number: 3, seconds: 3600 });
  }`;

test.use({
  opalServerOptions: async ({ data }, use) =>
    use({
      data,
      nodes: [join(tempFolder({ 'asker.js': node }), 'asker.js')],
      content: tempFolder({
        'photos/Blue hat.png': pngOf([0, 0, 255]),
        'Story-Kite.csv': sheetOf({
          ...questionCells('What helps?', 'Ask, Wait, Blue hat', {
            ...PATIENT,
            'right answers': 'Ask, Wait',
            type: 'coping',
          }),
          ...questionCells('Did you like it?', 'yes, no', { ...PATIENT, 'right answers': 'none' }, 'Question 2'),
        }),
      }),
    }),
});

/** How many pixels near an object's centre are as dark as lettering. */
async function inkOn(page, name) {
  const { x, y } = await page.evaluate((target) => window.opal.locate(target), name);
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x: x - 40, y: y - 20, width: 80, height: 40 } }));
  return data.filter((red, index) => index % 4 === 0 && red < 90).length;
}

test('words, pictures, several right answers and none all reach the tables', async ({ opal, page }) => {
  await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
  await opal.playChild({ stopAt: () => true });
  await untilAsked(page);
  await expect.poll(() => colourOf(page, 'Blue hat')).toEqual([0, 0, 255]);
  await expect.poll(() => inkOn(page, 'Wait')).toBeGreaterThan(200);
  await opal.playChild({ answer: ({ correct }) => (correct.includes('Wait') ? 'Wait' : 'no') });

  const { questions, answers, sessions } = await exportOfTablet(page);
  expect(questions).toMatchObject([
    {
      question_type: 'coping',
      target: 'Wait',
      outcome: 'right',
      right_options: expect.stringMatching(/^(Ask \| Wait|Wait \| Ask)$/),
    },
    {
      question_type: 'choice',
      target: '',
      first_response: 'no',
      outcome: 'answered',
      right_first_time: '',
      right_options: '',
    },
  ]);
  expect(answers.filter(({ question_number }) => question_number === '2')).toMatchObject([
    { outcome: 'answered', correct: '', target_picture: '' },
  ]);
  expect(sessions).toMatchObject([{ questions_asked: '1', accuracy: '1', emotion_questions: '0' }]);
});

test('a user’s node asks questions that are recorded like any other', async ({ opal, page }) => {
  const caption = page.locator('.stage-caption');
  await opal.open({ rosbridge: '', nodes: 'asker', participant: 'p1' });
  await expect(caption).toHaveText('Is it OK to hit?');
  await opal.tap('yes');
  await expect(caption).toHaveText('How do you feel?');
  await opal.tap('sad');
  await expect.poll(async () => (await storedRecords(page)).filter(({ kind }) => kind === 'answer')).toHaveLength(2);

  const { questions } = await exportOfTablet(page);
  expect(questions).toMatchObject([
    { question: 'Too slow?', question_type: 'choice', outcome: 'timed_out', timeouts: '1' },
    {
      question: 'Is it OK to hit?',
      question_type: 'safety',
      target: 'no',
      first_response: 'yes',
      outcome: 'wrong',
      input: 'touch',
    },
    { question: 'How do you feel?', question_type: 'emotion', target: '', first_response: 'sad', outcome: 'answered' },
  ]);
  expect(Number(questions[1].latency_from_start_ms)).toBeGreaterThan(0);
});
