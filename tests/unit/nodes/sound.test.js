import { readdirSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { topic } from '../../../src/core/messages/topics.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { actionClient } from '../../support/action-client.js';
import { fakeSpeaker, layerOf } from '../../support/node-rig.js';
import { flood, pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

const [STOP, ONCE, LOOP] = [0, 1, 2];

async function soundRig(given) {
  const rig = await runNodes('sound', given);
  return {
    ...rig,
    played: rig.speaker.played,
    outcomes: () => rig.speaker.played.map(({ outcome }) => outcome),
    ask: (sound, command, rest) =>
      rig.bus.publish(topic('/robotsound', 'sound_play/SoundRequest'), { sound, command, ...rest }),
    action: actionClient(rig, '/sound_play', 'sound_play/SoundRequestAction'),
  };
}

describe('/robotsound', () => {
  it('plays the five built-in sounds, a file and speech, all at once', async () => {
    const { ask, played } = await soundRig();
    for (const sound of [1, 2, 3, 4, 5]) ask(sound, ONCE);
    ask(-2, ONCE, { arg: '/opt/hi.wav', volume: 0.5 });
    ask(-3, ONCE, { arg: 'Hello', arg2: 'en_GB' });
    expect(played.slice(0, 5).map(({ name }) => name)).toEqual(
      ['backing_up', 'needs_unplugging', 'needs_plugging', 'needs_unplugging_badly', 'needs_plugging_badly'].map(
        (name) => `builtin/${name}`,
      ),
    );
    for (const { name } of played.slice(0, 5))
      expect(readdirSync('public/audio/builtin')).toContain(`${name.slice('builtin/'.length)}.wav`);
    expect(played.slice(5)).toMatchObject([
      { kind: 'file', name: '/opt/hi.wav', volume: 0.5, loop: false },
      { kind: 'speech', text: 'Hello', voice: 'en_GB', volume: 1 },
    ]);
  });

  it('queues "once" behind itself, two copies at most', async () => {
    const { ask, played, logs } = await soundRig({ speaker: fakeSpeaker(1000) });
    for (let count = 0; count < 3; count += 1) ask(1, ONCE);
    expect(played).toHaveLength(1);
    await pass(5000);
    expect(played).toHaveLength(2);
    expect(logs).toEqual([expect.stringContaining('limit of 2 copies')]);
  });

  it('loops a file until it is stopped, however often it is asked to', async () => {
    const { ask, played, outcomes, logs } = await soundRig({ speaker: fakeSpeaker(1000) });
    for (let count = 0; count < 100; count += 1) ask(-2, LOOP, { arg: 'Hum.wav' });
    await pass(10_000);
    expect(played).toMatchObject([{ loop: true, outcome: undefined }]);
    ask(-2, STOP, { arg: 'hum' });
    expect(outcomes()).toEqual(['stopped']);
    expect(logs).toEqual([]);
  });

  it('loops speech by saying it again, and a stop needs no voice', async () => {
    const { ask, outcomes } = await soundRig({ speaker: fakeSpeaker(1000) });
    ask(-3, LOOP, { arg: 'Wait', arg2: 'kal' });
    await pass(2500);
    ask(-3, STOP, { arg: 'Wait' });
    await pass(5000);
    expect(outcomes()).toEqual(['finished', 'finished', 'stopped']);
  });

  it('lets "once" end a loop, and a loop replace "once"', async () => {
    const { ask, played } = await soundRig();
    for (const command of [LOOP, ONCE, ONCE, LOOP]) ask(1, command);
    await pass(0);
    expect(played.map(({ loop, outcome }) => [loop, outcome])).toEqual([
      [true, 'stopped'],
      [false, 'stopped'],
      [true, undefined],
    ]);
  });

  it('stops one sound or all, with their waiting copies', async () => {
    const { ask, outcomes } = await soundRig();
    for (const sound of [1, 1, 2, 2, 3]) ask(sound, ONCE);
    ask(1, STOP);
    expect(outcomes()).toEqual(['stopped', undefined, undefined]);
    ask(-1, STOP);
    await pass(100);
    expect(outcomes()).toEqual(['stopped', 'stopped', 'stopped']);
  });

  it('takes stop-all every 100 ms without a word, and leaves others’ sounds alone', async () => {
    const { ask, speaker, logs, outcomes } = await soundRig();
    speaker.play({ kind: 'speech', text: 'The toucan’s line' });
    for (let count = 0; count < 100; count += 1) {
      ask(-1, STOP, { volume: 0 });
      await pass(100);
    }
    ask(1, ONCE);
    expect(outcomes()).toEqual([undefined, undefined]);
    expect(logs).toEqual([]);
  });

  it('takes an absent volume for 1, and logs a silent or impossible one', async () => {
    const { ask, played, logs } = await soundRig();
    ask(1, ONCE);
    ask(2, ONCE, { volume: 0 });
    ask(3, ONCE, { volume: 50 });
    expect(played.map(({ volume }) => volume)).toEqual([1, 0, 1]);
    expect(logs).toEqual([expect.stringContaining('volume 0'), expect.stringContaining('0 to 1')]);
  });

  it.each([
    [9, ONCE, {}, 'no sound 9'],
    [0, ONCE, {}, 'no sound 0'],
    [-1, ONCE, {}, 'only with command 0'],
    [1, 7, {}, 'command 7'],
    [-2, ONCE, {}, 'name in arg'],
    [-3, LOOP, { arg: ' ' }, 'no text'],
    [-3, ONCE, { arg: 'a'.repeat(10_001) }, 'limit of 10000'],
  ])('refuses sound %i, command %i, and goes on', async (sound, command, rest, cause) => {
    const { ask, played, logs } = await soundRig();
    ask(sound, command, rest);
    ask(1, ONCE);
    expect(logs).toEqual([expect.stringContaining(cause)]);
    expect(played).toHaveLength(1);
  });

  it('logs a loop that fails, and does not try it again', async () => {
    const { ask, played, logs } = await soundRig();
    ask(-2, LOOP, { arg: 'gone' });
    played[0].end('failed', 'the sound "gone" is not in the content');
    await pass(5000);
    expect(played).toHaveLength(1);
    expect(logs).toEqual(['A request on /robotsound failed: the sound "gone" is not in the content']);
  });

  it('keeps a flood of different sounds within its limits', async () => {
    const { ask, played, logs } = await soundRig();
    await flood(12, (count) => ask(-3, ONCE, { arg: `Line ${count}` }));
    await pass(5000);
    expect(played).toHaveLength(32);
    expect(logs.length).toBeLessThan(25);
    expect(vi.getTimerCount()).toBe(2);
  });

  it('keeps a flood of starts and stops from the page', async () => {
    const { ask, played } = await soundRig();
    await flood(5, (count) => ask(-3, count % 2 ? ONCE : STOP, { arg: 'Hi' }));
    await pass(1000);
    expect(played).toHaveLength(21);
    expect(played.at(-1).outcome).toBeUndefined();
  });
});

it('diagnoses each second: OK with a count, WARN while locked, ERROR without a device', async () => {
  const { ask, heard, speaker } = await soundRig();
  ask(1, LOOP);
  ask(2, LOOP);
  for (const state of ['ready', 'locked', 'no device']) {
    speaker.soundState = state;
    await pass(1000);
  }
  expect(heard({ name: '/diagnostics' }).map(({ status }) => status[0])).toMatchObject([
    { level: 0, message: '2 sounds playing', values: [{ key: 'Active sounds', value: '2' }] },
    { level: 1, message: expect.stringContaining('locked') },
    { level: 2, message: expect.stringContaining('no sound device') },
  ]);
});

describe('/sound_play', () => {
  const goal = (sound, command, rest) => ({ sound_request: { sound, command, ...rest } });

  it('tells a client that its sound plays, and when it ended', async () => {
    const { action, played } = await soundRig({ speaker: fakeSpeaker(1500) });
    action.send('a', goal(1, ONCE));
    await pass(1500);
    expect(played[0].volume).toBe(1);
    expect(action.feedback('a').map(({ playing }) => playing)).toEqual([true, true]);
    expect(action.results()).toMatchObject([{ result: { playing: false, stamp: { secs: 1, nsecs: 5e8 } } }]);
    expect(action.endings()).toEqual(['a SUCCEEDED']);
  });

  it('stops every other sound for a goal, unless it refuses the goal', async () => {
    const { action, ask, outcomes } = await soundRig({ speaker: fakeSpeaker(1500) });
    ask(3, LOOP);
    action.send('a', goal(1, ONCE));
    action.send('b', goal(2, ONCE));
    action.send('bad', goal(42, ONCE));
    await pass(1500);
    expect(action.endings()).toEqual(['a PREEMPTED', 'bad REJECTED', 'b SUCCEEDED']);
    expect(outcomes()).toEqual(['stopped', 'stopped', 'finished']);
  });

  it('ends each goal once, whether cancelled, stopped, failed or refused', async () => {
    const { action, played, outcomes } = await soundRig();
    action.send('cancelled', goal(1, LOOP));
    action.send('refused', goal(42, ONCE));
    action.cancel('cancelled');
    action.send('failed', goal(-2, ONCE, { arg: 'gone' }));
    played[1].end('failed', 'it is missing');
    await pass(0);
    action.send('stopped', goal(2, ONCE));
    action.send('stop', goal(-1, STOP));
    await pass(5000);
    expect(action.endings()).toEqual([
      'refused REJECTED',
      'cancelled PREEMPTED',
      'failed ABORTED',
      'stopped PREEMPTED',
      'stop SUCCEEDED',
    ]);
    expect(action.results('failed')[0].status.text).toBe('it is missing');
    expect(outcomes()).toEqual(['stopped', 'failed', 'stopped']);
  });
});

it('matches a robot’s absolute path by its longest known tail', () => {
  const content = new Content([layerOf({ 'audio/hi.wav': '', 'audio/en/hi.wav': '', 'audio/bye.ogg': '' })]);
  const found = (name) => content.sound(name)?.path;
  expect(found('/home/robot/sounds/en/hi.wav')).toBe('audio/en/hi.wav');
  expect(found('/home/robot/sounds/fr/hi.wav')).toBe('audio/hi.wav');
  expect(found('C:\\Sounds\\Bye.ogg')).toBe('audio/bye.ogg');
  expect(found('package://sounds/en/hi')).toBe('audio/en/hi.wav');
  expect(found('fr/hi.wav')).toBeUndefined();
  expect(found('/home/robot/other.wav')).toBeUndefined();
});
