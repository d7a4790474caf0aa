import { COMMAND } from 'opal-tablet';
import { expect, test } from 'opal-tablet/testing';
import { startQuiz } from './quiz-controller.js';

test('the quiz gives a hint after a wrong answer, and marks a right one', async ({ opal }) => {
  const commands = opal.ros.inbox(opal.topics.command);
  await opal.open();
  const quiz = await startQuiz(opal.bridgeUrl);
  await commands.next({ command: COMMAND.SET_CORRECT });
  expect(await opal.scene()).toMatchObject([{ name: 'cat', isCorrect: true }, { name: 'dragon' }]);

  await opal.tap('dragon');
  expect(await commands.next({ command: COMMAND.HIGHLIGHT_OBJECT })).toMatchObject({ properties: 'cat' });
  await opal.tap('cat');
  await commands.next({ command: COMMAND.SHOW_CORRECT });
  quiz.close();
});

test('a simulated child who slips once on each question gets half of the emotion presses right', async ({ opal }) => {
  await opal.open({ rosbridge: '', participant: 'test-child', session: 1, speed: 3 });
  const { performance } = await opal.playChild({
    answer: ({ attempt, correct, incorrect }) => (attempt === 1 ? incorrect[0] : correct[0]),
  });
  expect(performance).toEqual({ 'child-emotion-question-accuracy': 0.5 });
});
