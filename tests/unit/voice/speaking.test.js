import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { followVoice } from '../../../src/apps/tablet/page-voice.ts';
import '../../../src/platform/audio/builtin/clip-maker.ts';
import { Signal } from '../../../src/core/util/signal.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { AudioOutput } from '../../../src/platform/audio/output.ts';
import { planVoice } from '../../../src/platform/audio/voice-choice.ts';
import { Alerts } from '../../../src/platform/client/alerts.ts';
import { readingMs } from '../../../src/platform/content/sentences.ts';
import { layerOf } from '../../support/node-rig.js';

const world = vi.hoisted(() => ({}));
vi.mock('../../../src/platform/audio/device.ts', () => ({
  AudioDevice: class {
    state = 'ready';
  },
}));
vi.mock('../../../src/platform/audio/sound-files.ts', () => ({
  SoundFiles: class {
    async play(file, { sounding }) {
      world.heard.push(file.path === 'speech.wav' ? file.version : file.path);
      sounding?.('090');
      await new Promise((resolve) => setTimeout(resolve, 300));
      return { outcome: 'finished' };
    }
  },
}));

const MAKE_MS = 150;
const LINE = 'This is a line that takes a while to read.';
const ENGLISH = { name: 'Ann', lang: 'en-GB', localService: true };
const FRENCH = { name: 'Luc', lang: 'fr-FR', localService: true };

class FakeWorker {
  constructor() {
    world.workers.push(this);
    if (world.load) this.report({ kind: world.load }, 10);
  }
  report(data, ms = 0) {
    setTimeout(() => this.onmessage({ data }), ms);
  }
  postMessage({ text }) {
    world.made.push(text);
    const words = [...text.matchAll(/\w+/g)].map(({ 0: word, index }) => [index, index + word.length, 0, 9]);
    const clip = words.length > 0 ? { wav: new Uint8Array(world.clipBytes), words } : undefined;
    if (!world.hangs) this.report({ kind: 'made', clip }, MAKE_MS);
  }
  terminate() {}
}

async function wait(ms) {
  await vi.advanceTimersByTimeAsync(0);
  await vi.dynamicImportSettled();
  await vi.advanceTimersByTimeAsync(ms);
}

function rig({ voices = [], utter, files = {}, isReady = true, ...fields } = {}) {
  const speechSynthesis = { getVoices: () => [{}, ...voices], speak: utter, cancel() {} };
  const touches = [];
  vi.stubGlobal('speechSynthesis', speechSynthesis);
  vi.stubGlobal('window', { speechSynthesis, addEventListener: (_, listener) => touches.push(listener) });
  const content = new Content([layerOf(files), []]);
  const audio = Object.assign(new AudioOutput(() => content), fields);
  speechSynthesis.speaking = true;
  touches[0]({});
  const [alerts, cues, logs] = [new Alerts(), [], []];
  audio.cued.listen((cue) => cues.push(cue));
  audio.speech.fellBack.listen((text) => logs.push(text));
  const settings = { changed: new Signal(), read: () => ({ settings: {} }) };
  const ready = () => followVoice({ audio, alerts, settings, cover: { changed: new Signal() } });
  if (isReady) ready();
  /** Resolves with how long it took. */
  async function say(text, rest) {
    const began = performance.now();
    const ended = audio.play({ kind: 'speech', text, byToucan: true, ...rest }).ended.then(() => performance.now());
    for (let end; ; end = await Promise.race([ended, undefined])) {
      if (end !== undefined) return end - began;
      await wait(250);
    }
  }
  return { audio, say, ready, cues, logs, alerted: () => alerts.all.map(({ key }) => key) };
}

beforeEach(() => {
  vi.useFakeTimers();
  Object.assign(world, { heard: [], made: [], workers: [], load: 'ready', hangs: false, clipBytes: 10 });
  vi.stubGlobal('Worker', FakeWorker);
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('SpeechSynthesisUtterance', class {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  [[], '', {}, 'built-in'],
  [[ENGLISH], '', {}, 'Ann, or built-in'],
  [[ENGLISH], 'BuiltIn', { voice: 'en_GB' }, 'built-in'],
  [[ENGLISH], '', { voice: 'builtin' }, 'built-in'],
  [[], '', { voice: 'voice_kal_diphone' }, 'built-in'],
  [[FRENCH], '', {}, 'built-in'],
  [[FRENCH], '', { language: 'en-GB' }, 'built-in'],
  [[FRENCH], 'Luc', {}, 'Luc'],
  [[FRENCH], 'builtin', { language: 'fr' }, 'Luc'],
  [[], 'builtin', { language: 'es' }, ''],
  [[], 'builtin', { voice: 'fr_FR' }, ''],
  [[], 'fr', {}, ''],
  [[], '', { language: 'und' }, ''],
  [[], 'builtin', { language: 'und' }, 'built-in'],
  [[ENGLISH], 'device', {}, 'Ann'],
  [[], 'device', {}, ''],
  [[ENGLISH], 'none', { voice: 'Ann' }, ''],
])('who speaks, case %#', (voices, setting, request, expected) => {
  const { voice, mayUseBuiltin } = planVoice(voices, setting, request);
  expect([voice?.name, mayUseBuiltin && 'built-in'].filter(Boolean).join(', or ')).toBe(expected);
});

describe('the built-in voice', () => {
  test('a prepared line sounds at once, with one cue a sentence and no name in it', async () => {
    const { audio, say, cues } = rig({ names: { 'child-name': 'Sam' } });
    audio.prepare(['Hi [child-name]! Sit.']);
    await wait(1000);
    expect(await say('Hi [child-name]! Sit.')).toBe(600);
    expect([world.made, world.heard]).toEqual([
      ['Hi Sam!', 'Sit.'],
      ['1 Hi Sam!', '1 Sit.'],
    ]);
    expect(cues).toEqual([
      {
        caption: 'Hi [child-name]!',
        words: [
          [0, 2, 0, 9],
          [3, 15, 0, 9],
        ],
        talking: true,
        mouth: '090',
      },
      { caption: 'Sit.', words: [[0, 3, 0, 9]], talking: true, mouth: '090' },
      { talking: false },
    ]);
  });

  test('a line that is needed now goes before those made ahead', async () => {
    const { audio, say } = rig();
    audio.prepare(['One.', 'Two.', 'Three.']);
    await wait(20);
    await say('Now. Next.');
    await wait(1000);
    expect(world.made).toEqual(['One.', 'Now.', 'Next.', 'Two.', 'Three.']);
  });

  test('it keeps only the latest lines, and none for the next child', async () => {
    world.clipBytes = 2.5e6;
    const { audio, say } = rig();
    for (const text of ['A', 'B', 'A', 'C', 'A', 'B']) await say(text);
    audio.forgetSession();
    await say('B');
    expect(world.made.join('')).toBe('ABCBB');
  });

  test('it does not load before the stage is ready', async () => {
    const { audio, ready } = rig({ isReady: false });
    audio.prepare([]);
    await wait(1000);
    expect(world.workers).toHaveLength(0);
    ready();
    await wait(0);
    expect(world.workers).toHaveLength(1);
  });

  test.each([
    ['at speed', { speed: 2, voice: 'builtin' }, {}],
    ['for another language', { voice: 'builtin' }, { language: 'es' }],
    ['for a recorded line', { voice: 'builtin', files: { 'audio/speech/hello.wav': '' } }, {}],
    ['while the device speaks', { voices: [ENGLISH], utter: (utterance) => utterance.onend() }, {}],
  ])('it does not load %s', async (_, options, choice) => {
    const { audio, say, cues } = rig(options);
    audio.prepare(['Hello.'], choice);
    await say('Hello.', choice);
    expect([world.workers, cues[0].caption]).toEqual([[], 'Hello.']);
  });

  test('quiet speech is heard and leaves the stage alone', async () => {
    const { say, cues } = rig();
    await say('Happy', { isQuiet: true });
    await wait(10_000);
    expect([world.heard, cues]).toEqual([['1 Happy'], []]);
  });

  test('a line stopped while it is being made is never heard', async () => {
    const { audio, alerted } = rig();
    const playback = audio.play({ kind: 'speech', text: 'Sad' });
    await wait(50);
    playback.stop();
    await wait(1000);
    expect([world.made, world.heard, alerted()]).toEqual([['Sad'], [], []]);
  });
});

test('with captions off, only a line that no voice says is captioned', async () => {
  const { say, cues } = rig({ showsCaptions: false });
  await say('Heard.');
  await say('Sin voz.', { language: 'es' });
  expect([world.heard, cues.flatMap(({ caption }) => caption || []), cues.filter(({ words }) => words)]).toEqual([
    ['1 Heard.'],
    ['Sin voz.'],
    [],
  ]);
});

test('the rate reaches both voices and the reading pace, within its limits', async () => {
  const rates = [];
  const utter = (utterance) => utterance.onend(rates.push(utterance.rate));
  const { audio, say } = rig({ voices: [ENGLISH], utter, rate: 0.1 });
  await say(LINE);
  await say(LINE, { voice: 'builtin' });
  expect([rates, world.heard]).toEqual([[0.475], [`0.5 ${LINE}`]]);
  audio.rate = 2;
  expect(await say(LINE, { voice: 'none' })).toBe(readingMs(LINE) / 2);
});

test('the browser’s words light as it reaches them, and go out at its end', async () => {
  const utter = (utterance) => {
    utterance.onboundary({ name: 'sentence', charIndex: 0, charLength: 9 });
    utterance.onboundary({ name: 'word', charIndex: 0, charLength: 3 });
    utterance.onboundary({ name: 'word', charIndex: 4 });
    utterance.onend();
  };
  const { say, cues } = rig({ voices: [ENGLISH], utter, names: { 'child-name': 'Sam' } });
  await say('[child-name] sits.');
  const lit = cues.map(({ caption, words }) => words?.map(([from, to]) => caption.slice(from, to)).join());
  expect(lit).toEqual([undefined, '[child-name]', 'sits.', undefined, undefined]);
});

describe('when something goes wrong', () => {
  test('the built-in voice takes over from a device’s that fails, until the next child', async () => {
    const utter = vi.fn((utterance) => utterance.onerror({}));
    const { audio, say, logs } = rig({ voices: [ENGLISH], utter });
    await say('One. Two.');
    expect([world.heard, utter.mock.calls.length]).toEqual([['1 One.', '1 Two.'], 2]);
    expect(logs).toEqual(['Ann does not speak, so the built-in voice takes over.']);
    expect(audio.voiceName()).toBe('Built-in (slt)');
    audio.forgetSession();
    expect(audio.voiceName()).toBe('Ann');
  });

  test('lines go at reading pace during a slow download, and are spoken after it', async () => {
    world.load = 'loading';
    const { say, cues, alerted } = rig();
    expect(await say('Hi.')).toBeCloseTo(4000, -1);
    for (let line = 0; line < 20; line += 1) {
      world.workers[0].report({ kind: 'loading' });
      expect(await say(LINE)).toBeCloseTo(readingMs(LINE), -1);
    }
    expect([cues[0].caption, alerted(), world.heard]).toEqual(['Hi.', ['voice late'], []]);
    world.workers[0].report({ kind: 'ready' });
    await say('At last.');
    expect([alerted(), world.heard, world.made[0]]).toEqual([[], ['1 At last.'], 'At last.']);
  });

  test.each([
    ['fails to load', { load: 'failed' }],
    ['never loads', { load: undefined }],
  ])('a voice that %s is told once, and tried until it works', async (_, fault) => {
    Object.assign(world, fault);
    const { audio, say, logs, alerted } = rig();
    audio.prepare([]);
    await wait(60_000);
    for (let line = 0; line < 3; line += 1) expect(await say(LINE)).toBeCloseTo(readingMs(LINE), -1);
    expect([alerted(), logs.length, audio.voiceName()]).toEqual([['built-in voice'], 1, '']);
    world.load = 'ready';
    await wait(300_000);
    await say(LINE);
    expect([alerted(), world.heard]).toEqual([[], [`1 ${LINE}`]]);
  });

  test.each([
    ['hangs', () => undefined],
    ['crashes', () => world.workers[0].onerror({ preventDefault() {} })],
  ])('a worker that %s holds no line, and is replaced', async (_, fault) => {
    const { audio, say, alerted } = rig();
    audio.prepare([]);
    await wait(5000);
    world.hangs = true;
    setTimeout(fault, 500);
    expect(await say(LINE)).toBeCloseTo(readingMs(LINE), -1);
    expect(alerted()).toHaveLength(1);
    world.hangs = false;
    await wait(30_000);
    await say('Back.');
    expect([world.workers.length, world.heard, alerted()]).toEqual([2, ['1 Back.'], []]);
  });

  test('a text that cannot be said is captioned at reading pace, and told once a session', async () => {
    const { audio, say, cues, logs, alerted } = rig();
    for (const text of ['🎉', '你好']) expect(await say(text)).toBe(readingMs(text));
    expect([cues[0].caption, logs.length, alerted()]).toEqual(['🎉', 1, ['voice text']]);
    audio.forgetSession();
    expect(alerted()).toEqual([]);
  });

  test('with a full disk it still speaks, and says that it is not saved', async () => {
    const { say, alerted } = rig();
    await say('One.');
    world.workers[0].report({ kind: 'stored', isStored: false });
    await say('Two.');
    expect([world.heard, alerted()]).toEqual([['1 One.', '1 Two.'], ['voice storage']]);
  });
});

test('a question that no voice has said stays captioned until it is over, and one that was heard does not', async () => {
  let isAsking = true;
  const { say, cues } = rig({ isQuestionOpen: () => isAsking });
  const caption = () => cues.findLast((cue) => 'caption' in cue).caption;
  await say(LINE);
  await wait(7000);
  expect(caption()).toBe('');
  await say('¿Cómo se siente?', { language: 'es' });
  await wait(60_000);
  expect(caption()).toBe('¿Cómo se siente?');
  isAsking = false;
  await wait(7000);
  expect(caption()).toBe('');
});
