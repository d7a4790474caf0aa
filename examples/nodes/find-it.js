// An activity that runs on the tablet: opal serve --node examples/nodes/find-it.js, then open /?nodes=find-it
import { sleep } from 'opal-tablet/bus';
import { opalCommand, SAR } from 'opal-tablet/messages';
import { answerEntry, readOptions, shuffled, wholeOption } from 'opal-tablet/nodes';

const THINGS = ['cat', 'dragon', 'ball'];
const OPTIONS = { rounds: wholeOption(3, 1, 50) };
const ANSWER_SHOWN_MS = 1500;

/** @type {import('opal-tablet/nodes').StartNode} */
export async function start({ bus, clock, memory, random, settings, speaker, report }) {
  const { rounds } = readOptions('find-it', OPTIONS, settings);
  const publish = bus.advertise(SAR.command);
  const send = (command, properties) => publish(opalCommand(command, properties));
  const say = (text) => speaker.play({ kind: 'speech', text, byToucan: true }).ended;
  const nextPress = () =>
    new Promise((resolve) => {
      const stop = bus.subscribe(SAR.action, ({ action, objectName }) => {
        if (action !== 'press' || !THINGS.includes(objectName)) return;
        stop();
        resolve(objectName);
      });
    });

  // After a reload, the checkpoint says how many rounds were answered.
  const answered = Number((await memory.loadCheckpoint()) ?? 0);
  for (let round = answered + 1; round <= rounds; round += 1) {
    report(`Round ${round} of ${rounds}`);
    const target = THINGS[(round - 1) % THINGS.length];
    const pressing = nextPress();
    send('CLEAR');
    send('LOAD_OBJECT', { name: 'playground', tag: 'Background' });
    for (const [index, name] of shuffled(THINGS, random).entries())
      send('LOAD_OBJECT', { name, position: [index * 380 - 380, -40], draggable: false, isCorrect: name === target });
    const askedAt = clock.now();
    void say(`Can you find the ${target}?`);
    const response = await pressing;
    const responseMs = Math.round(clock.now() - askedAt);
    await memory.record(answerEntry({ story: 'find-it', questionNumber: round, target, response, responseMs }), round);
    send('SHOW_CORRECT');
    await say(response === target ? 'You found it!' : `Here is the ${target}.`);
    await sleep(clock, ANSWER_SHOWN_MS);
    send('HIDE_CORRECT');
  }
  memory.saveCheckpoint(null);
  send('CLEAR', 'PlayObject');
  await say('All done. Thank you!');
}
