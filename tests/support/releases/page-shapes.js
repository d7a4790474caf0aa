import { expect } from '@playwright/test';
import { topic } from 'opal-tablet/messages';
import { OFTEN, statusOf } from './tablet.js';

/** The members of `window.opal`, and the fields of what a tablet sends to a robot and to a console. */

/** Keeps the names of members, and of their values only the types. */
function shapeOf(value) {
  if (Array.isArray(value)) return 'list';
  if (typeof value !== 'object' || value === null) return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, shapeOf(member)]));
}

const withoutTime = ({ header, ...fields }) => ({ header: shapeOf(header), ...fields });

async function describeConsoleTopics({ page, ros }) {
  const named = (name) => topic(`/opal/console/${name}`, 'std_msgs/String');
  const inboxes = ['status', 'stream', 'samples'].map((name) => ros.inbox(named(name)));
  const heard = () => inboxes.flatMap(({ all }) => all.map(({ data }) => JSON.parse(data)));
  const send = (message) => ros.publish(named('control'), { data: JSON.stringify({ version: 1, ...message }) });
  const { id } = await statusOf(page);
  const shapes = {};
  const answer = async (message, label, isAnswer = ({ kind }) => kind === label) => {
    const ask = () => heard().find(isAnswer) ?? send(message);
    await expect.poll(ask, { ...OFTEN, message: `the console's ${label}` }).toBeDefined();
    const found = heard().find(isAnswer);
    shapes[label] = { ...shapeOf(found), version: found.version };
    return found;
  };
  await answer({ kind: 'call', watching: id, wantsSnapshot: true }, 'part');
  await answer({ kind: 'call', watching: id, wantsSnapshot: false }, 'status');
  await answer({ kind: 'plotting', to: id }, 'samples');
  const controls = {
    standing: { participant: 'new' },
    command: { command: 6, properties: '' },
    game: { command: 'PAUSE' },
    say: { text: 'Hello' },
    marker: { name: 'note' },
    uncover: {},
    start: { participant: 'new', session: 1, cast: 'controller' },
  };
  for (const [name, details] of Object.entries(controls)) {
    send({ kind: 'control', to: id, request: name, name, details });
    const { data } = await inboxes[0].next((message) => JSON.parse(message.data).request === name);
    const reply = JSON.parse(data);
    shapes[`reply to ${name}`] = { ...shapeOf(reply), problem: reply.problem ?? null };
  }
  return shapes;
}

export async function describePage(opal) {
  const { page } = opal;
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'cat', position: [100, 50], isCorrect: true });
  await opal.tap('cat');
  const press = await opal.actions.next({ action: 'press' });
  const [keyframe, members] = [await opal.scene(), await page.evaluate(describeWindowOpal)];
  opal.send('STORY_SELECTION', 'toucans-day');
  const book = await opal.storybook.next();
  opal.send('SIDEKICK_SAY', 'no-such-sound');
  return {
    'window.opal': members,
    keyframe,
    press: { ...withoutTime(press), position: press.position.map((value) => Math.round(value / 50) * 50) },
    book: withoutTime(book),
    audioDone: await opal.audioDone.next(),
    log: shapeOf(await opal.logs.next()),
    console: await describeConsoleTopics(opal),
  };
}

function describeWindowOpal() {
  const { opal } = window;
  const types = (object) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, typeof value]));
  const unsubscribe = opal.subscribe('/opal_tablet_action', () => undefined);
  return {
    members: types(opal),
    'subscribe()': typeof unsubscribe,
    'scene()': opal.scene(),
    'locate()': types(opal.locate('cat')),
    'game()': types(opal.game()),
    'stats()': types(opal.stats()),
  };
}
