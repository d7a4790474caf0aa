import { tempFolder } from '../../tests/support/files.js';

const QUESTIONS = `ADD CORRECT_RESPONSES correct-responses.txt
  SET MAX_GAME_TIME 9999
  REPEAT 999 ask.txt`;

/** Every session of it asks one question, again and again. */
export const endlessQuestions = () =>
  tempFolder({
    'scripts/demo.txt': QUESTIONS,
    'scripts/session-general.txt': QUESTIONS,
    'scripts/ask.txt': `QUESTION emotion 1
      OPAL LOAD_ANSWERS answers/maya_sad.png, answers/maya_happy.png, answers/maya_mad.png
      OPAL SET_CORRECT {"correct": ["maya_sad"], "incorrect": ["maya_happy", "maya_mad"]}
      WAIT CORRECT_INCORRECT 9999
      OPAL CLEAR ANSWERS`,
  });

/** Answers its next questions by real touches, and times each from the press to the RobotCommand, on the page's bus. */
export async function answerTimes(opal, count) {
  const { page } = opal;
  const taken = [];
  for (let answer = 0; answer < count; answer += 1) {
    await page.waitForFunction(() => window.opal.game().questions > (window.answered ?? 0), null, { polling: 20 });
    await opal.settle();
    await page.evaluate(() => {
      window.answered = window.opal.game().questions;
      const heard = (topic) =>
        new Promise((resolve) => {
          const stop = window.opal.subscribe(topic, () => resolve(performance.now(), stop()));
        });
      window.reply = Promise.all([heard('/sar/opal_action'), heard('/sar/robot_command')]);
    });
    await page.waitForTimeout(150);
    await opal.fingers.down('maya_sad');
    await page.waitForTimeout(40);
    await opal.fingers.up();
    const [pressed, replied] = await page.evaluate(() => window.reply);
    taken.push(replied - pressed);
  }
  return taken;
}
