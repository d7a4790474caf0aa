import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseUtterance } from '../../../src/ros-nodes/tts/utterance.ts';
import { actionClient } from '../../support/action-client.js';
import { fakeSpeaker, layerOf } from '../../support/node-rig.js';
import { flood, pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

const TABLE = JSON.stringify({
  version: 1,
  sections: {
    greetings: { hello: { en_GB: 'Hello %s, meet the %s.', es_ES: 'Hola %s, aquí está el %s.' } },
    things: { robot: { en_GB: 'robot', es_ES: 'androide' } },
  },
});

async function tts({ table = TABLE, speaker = fakeSpeaker(2000) } = {}) {
  const rig = await runNodes('tts', { speaker, layers: [layerOf(table ? { 'audio/phrases.json': table } : {})] });
  return { ...rig, client: actionClient(rig, '/tts', 'pal_interaction_msgs/TtsAction') };
}

const raw = (text, rest) => ({ rawtext: { text, lang_id: 'en_GB' }, ...rest });

it('reports the start, each word, mark and sentence, and the end', async () => {
  const { client, speaker } = await tts();
  client.send('a', raw('Hello there. <mark name="doTrick trickName=wave"/>Bye now<mark name="end"/>!'));
  await pass(100);
  expect(client.feedback().map(({ event_type }) => event_type)).toEqual([1, 32]);
  await pass(4000);
  expect(client.feedback().map((each) => [each.event_type, each.text_said, each.marks.id, each.next_word])).toEqual([
    [1, '', '', 'Hello'],
    [32, 'Hello', '', 'there.'],
    [32, 'Hello there.', '', 'Bye'],
    [128, 'Hello there.', '', 'Bye'],
    [16, 'Hello there.', 'doTrick trickName=wave', 'Bye'],
    [32, 'Hello there. Bye', '', 'now!'],
    [32, 'Hello there. Bye now!', '', ''],
    [16, 'Hello there. Bye now!', 'end', ''],
    [128, 'Hello there. Bye now!', '', ''],
    [8, 'Hello there. Bye now!', '', ''],
  ]);
  expect(speaker.played).toMatchObject([{ text: 'Hello there.', voice: 'en_GB' }, { text: 'Bye now!' }]);
  expect(client.results()).toMatchObject([
    { status: { status: 3 }, result: { text: 'Hello there. Bye now!', msg: '' } },
  ]);
});

it('times its feedback from the start of the speech, after any wait', async () => {
  const { client } = await tts();
  await pass(5000);
  client.send('a', raw('Hi. Bye.', { wait_before_speaking: 1.5 }));
  await pass(6000);
  expect(client.feedback().map(({ timestamp }) => timestamp.secs + timestamp.nsecs / 1e9)).toEqual([0, 0, 2, 2, 4, 4]);
});

it('holds its result a moment behind the last feedback, and a goal sent on that feedback preempts nothing', async () => {
  const { client } = await tts();
  client.send('a', raw('Hi'));
  await pass(2000);
  expect([client.feedback().at(-1).event_type, client.endings()]).toEqual([8, []]);
  client.send('b', raw('Next'));
  expect(client.endings()).toEqual(['a SUCCEEDED']);
});

it('waits before speaking, in the voice that is named', async () => {
  const { client, speaker } = await tts();
  client.send('a', raw('Hi', { wait_before_speaking: 1.5, speakerName: 'Rachel' }));
  await pass(1499);
  expect(speaker.played).toEqual([]);
  await pass(1);
  expect(speaker.played).toMatchObject([{ voice: 'Rachel' }]);
});

it('is preempted by a new goal or a cancel, even while it waits', async () => {
  const { client, speaker } = await tts();
  client.send('a', raw('One two three. Four.'));
  await pass(300);
  client.send('b', raw('Never', { wait_before_speaking: 5 }));
  await pass(1000);
  client.cancel('b');
  await pass(20_000);
  expect(client.endings()).toEqual(['a PREEMPTED', 'b PREEMPTED']);
  expect(client.results('a')[0].result).toEqual({ text: 'One two', msg: 'a new goal came' });
  expect(speaker.played).toMatchObject([{ outcome: 'stopped' }]);
});

it('warns when the words were only captioned, and aborts when they fail', async () => {
  const { client, speaker } = await tts({ speaker: fakeSpeaker() });
  for (const [index, outcome] of ['finished', 'failed'].entries()) {
    client.send(outcome, raw('Hi'));
    speaker.played[index].end(outcome, 'no voice');
    await pass(0);
  }
  expect(client.endings()).toEqual(['finished SUCCEEDED', 'failed ABORTED']);
  expect(client.results().map(({ result }) => result.msg)).toEqual(['no voice', 'no voice']);
});

it('rejects a malformed goal, and the one that is speaking goes on', async () => {
  const { client, logs } = await tts();
  client.send('good', raw('Hi'));
  client.send('empty', {});
  client.send('wait', raw('Hi', { wait_before_speaking: -1 }));
  await pass(2100);
  expect(client.endings()).toEqual(['empty REJECTED', 'wait REJECTED', 'good SUCCEEDED']);
  expect(logs).toEqual([expect.stringContaining('rawtext.text'), expect.stringContaining('wait_before_speaking')]);
});

it('ends each goal of a flood, and speaks the last', async () => {
  const { client, speaker } = await tts();
  await flood(2, (count) => client.send(`goal ${count}`, raw(`Line ${count}`)));
  await pass(3000);
  expect(client.results()).toHaveLength(2000);
  expect(client.endings().at(-1)).toBe('goal 1999 SUCCEEDED');
  expect(speaker.played).toHaveLength(21);
});

describe('the phrase table', () => {
  const ARGUMENTS = [{ expanded: 'Sam $& %s' }, { section: 'things', key: 'robot' }];

  async function ask(text, table) {
    const { client } = await tts({ table });
    client.send('a', { text: { section: 'greetings', key: 'hello', arguments: ARGUMENTS, ...text } });
    await pass(5000);
    const [{ status, result }] = client.results();
    return { status: status.status, ...result };
  }

  it('fills in given and looked-up arguments, in the goal’s language', async () => {
    expect(await ask({ lang_id: 'es_MX' })).toEqual({
      status: 3,
      text: 'Hola Sam $& %s, aquí está el androide.',
      msg: '',
    });
  });

  it('warns of a missing language or argument', async () => {
    const { status, msg } = await ask({ lang_id: 'fr_FR', arguments: [] });
    expect(status).toBe(3);
    expect(msg).toMatch(/no fr_FR text.*2 %s, and 0 arguments/);
  });

  it('reads the same with a byte-order mark, or as UTF-16', async () => {
    for (const table of [`\ufeff${TABLE}\r\n`, Buffer.from(`\ufeff${TABLE}`, 'utf16le')])
      expect((await ask({ lang_id: 'es_ES' }, table)).text).toContain('aquí');
  });

  it.each([
    [{ key: 'helo' }, TABLE, 'no phrase "greetings/helo". Did you mean hello?'],
    [{ section: 'constructor' }, TABLE, 'no section "constructor"'],
    [{}, '', 'audio/phrases.json is not in the content'],
    [{}, '{"sections": ', 'audio/phrases.json cannot be read'],
    [{}, '{"version": 2, "sections": {}}', 'version 2'],
  ])('aborts on %o with table %j', async (text, table, cause) => {
    expect(await ask(text, table)).toMatchObject({ status: 4, msg: expect.stringContaining(cause) });
  });
});

it('keeps every letter and mark of any text, in order', () => {
  const part = fc.oneof(
    fc.constantFrom(' ', '. ', '! A', ', ', '\n', '<break/>', '<mark name="m"/>'),
    fc.stringMatching(/^[a-zA-Z0-9é]{1,200}$/),
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const tokens = parseUtterance(parts.join('')).flatMap((sentence) => sentence.tokens);
      const words = tokens.map(({ word }) => word ?? '').join('');
      expect(words).toBe(parts.join('').replace(/<[^>]*>|\s/g, ''));
      expect(tokens.filter(({ mark }) => mark)).toHaveLength(parts.filter((each) => each.includes('<mark')).length);
    }),
    { seed: 7 },
  );
});
