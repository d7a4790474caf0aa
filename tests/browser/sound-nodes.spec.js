import { GOAL_STATUS, topic } from 'opal-tablet';
import { expect, test } from 'opal-tablet/testing';
import { actionTopics } from '../support/action-client.js';
import { tempFolder } from '../support/files.js';
import { listenTo, tone } from '../support/hearing.js';

const [LOW, HIGH] = [440, 2000];
const [STOP, ONCE, LOOP] = [0, 1, 2];
const ROBOTSOUND = topic('/robotsound', 'sound_play/SoundRequest');
const DIAGNOSTICS = topic('/diagnostics', 'diagnostic_msgs/DiagnosticArray');
const SOUND_PLAY = actionTopics('/sound_play', 'sound_play/SoundRequestAction');
const TTS = actionTopics('/tts', 'pal_interaction_msgs/TtsAction');

const content = tempFolder({
  'audio/low.wav': tone(LOW, 0.25),
  'audio/tones/high.wav': tone(HIGH, 20),
  'audio/damaged.mp3': 'not sound',
  'audio/phrases.json': JSON.stringify({ version: 1, sections: { chat: { hi: 'Hi %s. <mark name="wave"/>Bye!' } } }),
});
test.use({ opalServerOptions: { content } });

const file = (command, arg) => ({ sound: -2, command, arg });

test('sounds start, loop, overlap and stop at the loudspeaker', async ({ opal, page }) => {
  const sounding = await listenTo(page, [LOW, HIGH]);
  const diagnostics = opal.ros.inbox(DIAGNOSTICS);
  const diagnosed = (message) => diagnostics.next(({ status }) => status[0].message === message);
  await opal.open({ nodes: 'sound' });
  await opal.tap([0, 0]);
  await diagnosed('0 sounds playing');
  expect(await sounding()).toEqual([]);

  opal.ros.publish(ROBOTSOUND, file(LOOP, 'low'));
  await expect.poll(sounding).toEqual([LOW]);
  // Diagnostics are a second apart, and the file is a quarter of that.
  await diagnosed('1 sound playing');
  await diagnosed('1 sound playing');
  expect(await sounding()).toEqual([LOW]);

  opal.ros.publish(ROBOTSOUND, file(ONCE, '/home/robot/share/tones/high.wav'));
  await expect.poll(sounding).toEqual([LOW, HIGH]);
  opal.ros.publish(ROBOTSOUND, file(STOP, 'low'));
  await expect.poll(sounding).toEqual([HIGH]);
  opal.ros.publish(ROBOTSOUND, { sound: -1, command: STOP });
  await expect.poll(sounding).toEqual([]);

  opal.ros.publish(ROBOTSOUND, { ...file(LOOP, 'low'), volume: 0 });
  await opal.logs.next(({ data }) => data.includes('volume 0'));
  await diagnosed('1 sound playing');
  expect(await sounding()).toEqual([]);
});

test('every goal ends, with the cause when it is bad', async ({ opal }) => {
  const results = opal.ros.inbox(SOUND_PLAY.result);
  await opal.open({ nodes: 'sound' });
  for (const [sound_request, status, cause] of [
    [file(ONCE, 'nothing.wav'), GOAL_STATUS.ABORTED, '"nothing.wav" is not in the content'],
    [file(ONCE, 'damaged'), GOAL_STATUS.ABORTED, 'it is damaged'],
    [{ sound: 77, command: ONCE }, GOAL_STATUS.REJECTED, 'there is no sound 77'],
    [{ sound: 3, command: ONCE }, GOAL_STATUS.SUCCEEDED, ''],
  ]) {
    opal.ros.publish(SOUND_PLAY.goal, { goal: { sound_request } });
    expect((await results.next()).status).toMatchObject({ status, text: expect.stringContaining(cause) });
  }
});

test('speech is captioned and answered over the socket, by nodes that share one worker @smoke', async ({
  opal,
  page,
}) => {
  const text = (name) => topic(`/cyborg_audio/${name}`, 'std_msgs/String');
  const [feedback, results, utterances] = [TTS.feedback, TTS.result, text('feedback_text_to_speech')].map((each) =>
    opal.ros.inbox(each),
  );
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await opal.open({ nodes: 'sound,yak,tts,cyborg' });
  expect(page.workers()).toHaveLength(1);
  expect(loaded.filter((url) => /-worker-/.test(url))).toEqual([expect.stringContaining('/sound-worker-')]);

  opal.ros.publish(TTS.goal, { goal: { text: { section: 'chat', key: 'hi', arguments: [{ expanded: 'Sam' }] } } });
  expect((await results.next()).result.text).toBe('Hi Sam. Bye!');
  expect(feedback.all.map((each) => each.feedback.event_type)).toEqual([1, 32, 32, 128, 16, 32, 128, 8]);

  opal.ros.publish(text('text_to_speech'), { data: 'I am a cyborg.' });
  await utterances.next({ data: 'utterance finished' });
  opal.ros.publish(topic('/yak', 'sound_yak/yak_cmd'), { cmd: 'say', param: 'Yak <b>yak</b>' });
  await expect(page.locator('.stage-caption')).toHaveText('Yak <b>yak</b>');
});

test('a press is heard in a flood, which leaves a short log', async ({ opal }) => {
  await opal.open({ nodes: 'sound' });
  opal.send('LOAD_OBJECT', { name: 'ball' });
  await opal.settle();
  for (let count = 0; count < 2000; count += 1) opal.ros.publish(ROBOTSOUND, file(ONCE, `missing-${count}`));
  await opal.tap('ball');
  await opal.actions.next({ action: 'press', objectName: 'ball' });
  await opal.logs.next(({ data }) => data.includes('Lines left out of the log'));
  expect(opal.logs.all.length).toBeLessThan(30);
});
