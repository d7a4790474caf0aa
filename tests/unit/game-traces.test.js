import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { COMMAND } from '../../src/core/messages/constants.ts';
import { parseCommand } from '../../src/core/messages/parse-command.ts';
import { readTrace, SAMPLES } from '../support/files.js';
import { gameRig, layerFrom } from '../support/game-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const sample = SAMPLES && (await layerFrom(join(SAMPLES, 'social-stories'), /^game_scripts\/|^ss_config|\.ods$/));
const text = async (file) => new TextDecoder().decode(await file.read());

/** A message with what is left to chance taken out: which line of a list, and which answer in which slot. */
function gist(topic, message, listOf) {
  if (topic === '/sar/robot_command')
    return `robot ${listOf.get(message.properties.trim()) ?? message.properties.trim()}`;
  if (topic === '/sar/game_state')
    return `state ${message.state} ${JSON.stringify(JSON.parse(message.performance || '{}'))}`;
  const { name, properties } = parseCommand(message.command, message.properties);
  return `${name} ${JSON.stringify(properties?.isAnswerSlot ? { ...properties, name: properties.name.replace(/_.*/, '') } : properties)}`;
}

/** Plays with the presses of a trace, and gives what was sent beside what the original sent. */
async function replayed(name, options) {
  const listOf = new Map();
  for (const file of sample.filter(({ path }) => path.includes('session_scripts/demo-'))) {
    for (const line of (await text(file)).split('\n')) if (line.startsWith('"')) listOf.set(line.trim(), file.path);
  }
  const isOutput = ({ topic }) => /opal_command|robot_command|game_state/.test(topic);
  const trace = readTrace(name);
  const game = await gameRig({ layers: [sample], ...options });
  const sent = () => game.messages.filter(isOutput);
  const isGlowOff = ({ message }) => message.command === COMMAND.HIGHLIGHT_OBJECT && message.properties === '';
  const matched = () => sent().filter((each) => options === undefined || !isGlowOff(each));
  for (const [index, { topic, msg }] of trace.entries()) {
    if (isOutput({ topic })) continue;
    await game.until(() => matched().length >= trace.slice(0, index).filter(isOutput).length);
    await game.wait(600);
    await (topic === '/sar/game_command' ? game.control('START') : game.press(msg.objectName));
  }
  await game.until(() => game.states().includes('END'));
  return {
    ours: sent().map(({ topic, message }) => gist(topic, message, listOf)),
    original: trace.filter(isOutput).map(({ topic, msg }) => gist(topic, msg, listOf)),
  };
}

describe.skipIf(!SAMPLES)('the original’s scripts, unchanged', () => {
  it('play the demo in the order of its trace, and then send the END that it never sent', async () => {
    const { ours, original } = await replayed('demo');
    expect(ours.slice(0, original.length)).toEqual(original);
    expect(ours.at(-1)).toBe('state 4 {"child-emotion-question-accuracy":0.75,"child-order-question-accuracy":1}');
  });

  it('play a session of two stories in the order of its trace, with the glow off for the questions', async () => {
    const demo = await text(sample.find(({ path }) => path.endsWith('/demo.txt')));
    const scripts = { 'session-1.txt': demo.replace('MAX_STORIES\t1', 'MAX_STORIES\t2') };
    const { ours, original } = await replayed('session-1', { scripts, participant: 'p001', session: 1 });
    const glowOff = (line) => (line === 'robot The end.' ? [line, 'HIGHLIGHT_OBJECT ""'] : line);
    expect(ours).toEqual(original.flatMap(glowOff));
  });
});
