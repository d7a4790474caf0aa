import { describe, expect, it } from 'vitest';
import { topic } from '../../../src/core/messages/topics.ts';
import { fakeSpeaker } from '../../support/node-rig.js';
import { flood, pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

const text = (name) => topic(name, 'std_msgs/String');
const ROBOTSOUND = { name: '/robotsound' };

describe('yak', () => {
  const YAK = topic('/yak', 'sound_yak/yak_cmd');

  it('plays or says one request in 3 s, counted from the last that it accepted', async () => {
    const { bus, speaker, logs } = await runNodes('yak,sound');
    bus.publish(YAK, { cmd: 'wav', param: '/home/robot/beep.wav' });
    await pass(2999);
    bus.publish(YAK, { cmd: 'say', param: 'Too soon' });
    await pass(1);
    bus.publish(YAK, { cmd: 'say', param: 'Hello' });
    expect(speaker.played).toMatchObject([{ name: '/home/robot/beep.wav', volume: 1 }, { text: 'Hello' }]);
    expect(logs).toEqual(['"Too soon" was dropped: it came within 3 s of the last request.']);
  });

  it('names a bad request, which does not use up the turn', async () => {
    const { bus, heard, logs } = await runNodes('yak');
    for (const [cmd, param] of [
      ['sing', 'x'],
      ['say', ''],
      ['say', 'Hi'],
    ])
      bus.publish(YAK, { cmd, param });
    expect(logs).toEqual([expect.stringContaining('not "sing"'), expect.stringContaining('empty')]);
    expect(heard(ROBOTSOUND)).toMatchObject([{ arg: 'Hi' }]);
  });

  it('logs a flood in a few lines', async () => {
    const { bus, heard, logs } = await runNodes('yak');
    await flood(9, () => bus.publish(YAK, { cmd: 'say', param: 'Hi' }));
    await pass(5000);
    expect(heard(ROBOTSOUND)).toHaveLength(3);
    expect(logs).toHaveLength(21);
  });
});

describe('cyborg', () => {
  async function cyborg(given) {
    const rig = await runNodes('cyborg', given);
    const said = (name) => rig.heard({ name: `/cyborg_audio/feedback_${name}` }).map(({ data }) => data);
    return {
      ...rig,
      play: (data) => rig.bus.publish(text('/cyborg_audio/playback'), { data }),
      speak: (data) => rig.bus.publish(text('/cyborg_audio/text_to_speech'), { data }),
      feedback: () => [said('playback'), said('text_to_speech')],
    };
  }

  it('plays and speaks at once, and says when each has finished', async () => {
    const { play, speak, speaker, feedback, bus } = await cyborg({ speaker: fakeSpeaker(1000) });
    play('song');
    speak('Hello');
    await pass(300_000);
    expect(speaker.played).toMatchObject([{ name: 'song' }, { text: 'Hello' }]);
    expect(feedback()).toEqual([['playback finished'], ['utterance finished']]);
    for (const name of ['playback', 'text_to_speech'])
      expect(bus.find(`/cyborg_audio/feedback_${name}`).offline).toBe('keep');
  });

  it('preempts each on its own, by word or by a new request', async () => {
    const { play, speak, speaker, feedback } = await cyborg();
    play('PreemptPlayback');
    play('song');
    speak('One');
    play('PreemptPlayback');
    await pass(0);
    expect(feedback()).toEqual([['playback preempted'], []]);
    speak('Two');
    speak('PreemptUtterance');
    await pass(0);
    expect(feedback()).toEqual([['playback preempted'], ['utterance preempted', 'utterance preempted']]);
    expect(speaker.played.map(({ outcome }) => outcome)).toEqual(['stopped', 'stopped', 'stopped']);
  });

  it('times playback out at 200 s', async () => {
    const { play, speaker, feedback } = await cyborg();
    play('opera');
    await pass(199_999);
    expect(feedback()[0]).toEqual([]);
    await pass(1);
    expect(feedback()[0]).toEqual(['playback timeout']);
    expect(speaker.played[0].outcome).toBe('stopped');
  });

  it('logs a missing file or empty text, and lets its client go on', async () => {
    const { play, speak, speaker, feedback, logs } = await cyborg();
    play('gone');
    speaker.played[0].end('failed', 'it is not in the content');
    speak('');
    await pass(0);
    expect(feedback()).toEqual([['playback finished'], ['utterance finished']]);
    expect(logs).toEqual([expect.stringContaining('not in the content'), expect.stringContaining('no text')]);
  });

  it('answers each request of a flood, and speaks the last', async () => {
    const { speak, speaker, feedback } = await cyborg({ speaker: fakeSpeaker(500) });
    await flood(2, (count) => speak(`Line ${count}`));
    await pass(1000);
    expect(feedback()[1]).toHaveLength(2000);
    expect(speaker.played).toHaveLength(21);
    expect(speaker.played.at(-1)).toMatchObject({ text: 'Line 1999', outcome: 'finished' });
  });
});

it('speech_relay repeats the latest command each second, and nothing before the first', async () => {
  const { bus, heard } = await runNodes('speech_relay', { robot: 'nao' });
  await pass(5500);
  for (const data of ['old', 'hello']) bus.publish(text('/nao/task_speech_command'), { data });
  await pass(2000);
  bus.publish(text('/nao/task_speech_command'), { data: 'bye' });
  await pass(1000);
  expect(heard({ name: '/nao/speaker_channel' }).map(({ data }) => data)).toEqual(['hello', 'hello', 'bye']);
});

it('announce warns only while reversing, and piles nothing up', async () => {
  const { bus, heard, speaker, logs } = await runNodes('announce,sound', { speaker: fakeSpeaker(1200) });
  const drive = (x) => bus.publish(topic('/cmd_vel', 'geometry_msgs/Twist'), { linear: { x } });
  for (const x of [1, 0, -0]) drive(x);
  expect(heard(ROBOTSOUND)).toEqual([]);
  await flood(5, () => drive(-0.1));
  await flood(5, () => drive(0.1));
  expect(heard(ROBOTSOUND)).toEqual(Array(3).fill({ sound: -3, command: 1, volume: 1, arg: 'BACKING UP!', arg2: '' }));
  expect(speaker.played).toHaveLength(3);
  expect(logs).toEqual([]);
});
