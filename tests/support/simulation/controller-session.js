import { expect } from '@playwright/test';
import { GAME_TOPICS } from 'opal-tablet';
import { GAME_STATE, opalCommand, ROBOT_COMMAND } from 'opal-tablet/messages';
import { openNewSession, untilState } from '../study.js';
import { cueOf, PRAISE, QUESTIONS, TRY_AGAIN } from './content.js';
import { randomFor } from './seeded.js';
import { Turn } from './turn.js';

/** A lab's own controller and robot, which know only the topics of the original game. */
function controllerOf({ ros, page, namespace, driver: { topics } }) {
  const within = ({ name, type }) => ({ name: `/${namespace}${name}`, type });
  const publish = (topic, message) => ros.publish(within(topic), message);
  const send = (name, properties) => publish(topics.command, opalCommand(name, properties));
  const say = async (properties) => {
    publish(GAME_TOPICS.robotCommand, { command: ROBOT_COMMAND.DO, properties });
    publish(GAME_TOPICS.robotState, { is_playing_sound: true });
    await page.waitForFunction(() => window.opal.game().isRobotBusy);
    publish(GAME_TOPICS.robotState, {});
  };
  const actions = ros.inbox(within(topics.action));
  return {
    report: (state) => publish(GAME_TOPICS.state, { state: GAME_STATE[state] }),
    showScene() {
      send('SETUP_STORY_SCENE', { numScenes: 1, scenesInOrder: true, numAnswers: 3 });
      send('LOAD_OBJECT', { name: 'scenes/Farm-a-p.png', slot: 1, draggable: false });
    },
    ask(question) {
      for (const [index, name] of [...question.wrong, question.right].entries()) {
        send('LOAD_OBJECT', { name: `answers/${name}.png`, slot: index + 1, isAnswerSlot: true, draggable: false });
      }
      send('SET_CORRECT', { correct: [question.right], incorrect: question.wrong });
      return say(`${cueOf(question)}, [child-name]?`);
    },
    async replyToPress() {
      const { message } = await actions.next({ action: 'press' });
      await say(message === 'CORRECT' ? PRAISE : TRY_AGAIN);
    },
    clearAnswers: () => send('CLEAR', 'answers'),
  };
}

const DEEDS = [['right'], ['wrong', 'right'], [], ['wrong', 'wrong']];

/** Plays a child's next session, started in the console, under a controller on the shared bridge. */
export async function playUnderController(tablet, participant) {
  const { lab, page, laptop, calendar } = tablet;
  const controller = controllerOf(tablet);
  const session = lab.logSession(participant, { tablet, speed: 1, lastDeedAt: calendar.now() });
  Object.assign(session, { isUnderController: true, level: '', levelFrom: '', ending: 'finished' });
  const random = randomFor(lab.name, participant, session.number);

  await tablet.open({ rosbridge: '/rosbridge' });
  await tablet.openConsole();
  const { form, participant: id, start } = await openNewSession(laptop);
  await id.fill(participant);
  await form.getByLabel('Who plays').selectOption({ label: 'A controller on ROS' });
  await start.click();
  await expect(laptop.getByRole('heading', { name: `${participant}, session ${session.number}` })).toBeVisible();
  await tablet.driver.ready();

  controller.report('START');
  controller.report('IN_PROGRESS');
  controller.showScene();
  for (const [index, question] of QUESTIONS.entries()) {
    const turn = new Turn(session, question, random);
    await controller.ask(question);
    await turn.hear();
    for (const deed of DEEDS[index]) await Promise.all([controller.replyToPress(), turn[deed]()]);
    Object.assign(turn.log, { type: 'feeling', number: '', outcome: turn.log.outcome ?? 'timed_out' });
    controller.clearAnswers();
  }
  controller.report('END');
  await untilState(page, 'END');
  await expect.poll(() => lab.holds(session)).toBe(true);
  session.ended = [session.lastDeedAt, calendar.now()];
  await laptop.goto('about:blank');
}
