import { expect } from '@playwright/test';
import { openNewSession, reload, untilState } from '../study.js';
import { greetingOf, QUESTIONS, wordingOf } from './content.js';
import { randomFor } from './seeded.js';
import { hasStoredEndOf } from './stored.js';
import { Turn } from './turn.js';

const SPEED = 10;

/** What a child does when the plan does not say. Each word is a deed of a Turn. */
const HABITS = [
  ...Array(7).fill('right'),
  'wrong right',
  'wrong right',
  'wrong wrong',
  'dawdle right',
  'dawdle dawdle',
  'wrong dawdle dawdle',
];
const NEEDS_CONSOLE = /point|skip|repeat|prompt|note|stop/;

const STARTS = {
  async button({ tablet, child, number, speed }) {
    await tablet.open({ speed });
    await tablet.childButton(child.participant, number).tap();
  },
  async console({ tablet, child, speed }) {
    await tablet.open({ speed });
    const form = await openNewSession(tablet.laptop);
    await form.participant.fill(child.participant);
    await form.start.click();
  },
  /** Only a game on the bridge shows its lines there. */
  bridge({ tablet, child: { participant }, number, speed }) {
    return tablet.open({
      rosbridge: '/rosbridge',
      nodes: 'stories,manager,robot',
      participant,
      session: number,
      speed,
    });
  },
};

async function expectGreeted({ tablet, child }) {
  const greeting = greetingOf(child.condition)
    .replace('[child-name]', child.name)
    .replace('[guardian-name]', child.guardian)
    .replace('[toy]', child.toy);
  expect((await tablet.captions()).filter((caption) => caption.includes('hello'))).toEqual([greeting]);
}

/** Plays a child's next session of the tablet's own game. `deeds` has the plan for each question, or for the first few. */
export async function playGame(tablet, participant, { start = 'button', deeds = [], speed = SPEED, afterEnd } = {}) {
  const { lab, page, calendar } = tablet;
  const session = lab.logSession(participant, { tablet, speed, lastDeedAt: calendar.now() });
  const random = randomFor(lab.name, participant, session.number);
  if (start === 'console' || NEEDS_CONSOLE.test(deeds.join())) await tablet.openConsole();
  await STARTS[start](session);

  for (const [index, question] of QUESTIONS.entries()) {
    const turn = new Turn(session, question, random);
    await turn.hear();
    expect(turn.log.wording, `the level of ${lab.name} ${participant}`).toBe(wordingOf(question, session.level));
    if (index === 0) await expectGreeted(session);
    const plan = deeds[index] ?? HABITS[Math.floor(random() * HABITS.length)];
    for (const deed of plan.split(' ')) await turn[deed]();
    if (session.ending) break;
  }

  if (!session.ending) await untilState(page, 'END');
  session.ending ??= 'finished';
  await expect.poll(() => hasStoredEndOf(page, session)).toBe(true);
  session.ended = [session.lastDeedAt, calendar.now()];
  if (tablet.isOnline) await expect.poll(() => lab.holds(session)).toBe(true);
  if (afterEnd === 'reload') {
    await reload(tablet.driver);
    await tablet.driver.tap([0, 0]);
  }
  await tablet.laptop.goto('about:blank');
}
