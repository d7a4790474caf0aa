import { Bus, Link, opalCommand, topicFamily } from 'opal-tablet';

/** Stands in for a lab's own controller: it asks for the cat, and marks the answer once the cat is pressed. */
export async function startQuiz(bridgeUrl) {
  const bus = new Bus();
  const { command, action } = topicFamily('opal');
  const publish = bus.advertise(command);
  const send = (name, properties) => publish(opalCommand(name, properties));
  bus.subscribe(action, ({ action: kind, message }) => {
    if (kind === 'press' && message === 'CORRECT') send('SHOW_CORRECT');
    if (kind === 'press' && message === 'INCORRECT') send('HIGHLIGHT_OBJECT', 'cat');
  });
  const link = new Link(bus, bridgeUrl);
  await link.connected(5000);
  send('LOAD_OBJECT', { name: 'cat', position: [-250, 0, 0], draggable: false });
  send('LOAD_OBJECT', { name: 'dragon', position: [250, 0, 0], draggable: false });
  send('SET_CORRECT', { correct: ['cat'], incorrect: ['dragon'] });
  return link;
}
