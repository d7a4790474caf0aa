import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRecording, recordingName } from '../../../src/platform/content/recordings.ts';
import { csvOf, pngOf } from '../../support/content-files.js';
import { checkOf, contentOf } from '../../support/content-rig.js';
import { wav } from '../../support/media.js';

const SOUND = wav(0.01);
const sounds = (...paths) => Object.fromEntries(paths.map((path) => [path, SOUND]));
const played = (paths, ...lines) => {
  const content = contentOf(sounds(...paths));
  return lines.map((line) => findRecording(content, line)?.path);
};

test.each([
  ["Let's play, Sam!", 'audio/speech/lets-play-sam.mp3'],
  ['Let’s play, Sam!', "Let's play, Sam!.m4a"],
  ["Let's play, Sam!", 'voice/take 2/LET_S_PLAY_SAM.WAV'],
  ['Lucía fue al parque con su perro.', 'Luci\u0301a fue al parque con su perro.mp3'],
  ['¿Cómo se sintió?', 'cómo-se-sintió.ogg'],
  ['नमस्ते।', 'audio/speech/नमस्ते.wav'],
  ['مَرْحَبًا يا سام؟', '\u200fمَرْحَبًا يا سام.wav'],
  ['你好，小明！', '你好小明.mp3'],
  ['你好，小明！', 'audio/speech/你好-小明.mp3'],
  ['สวัสดี ครับ', 'สวัสดีครับ.wav'],
  ['İyi günler.', 'iyi günler.wav'],
  ['Işık yandı.', 'ışık yandı.wav'],
  ['Well done ❤️', 'well done.wav'],
])('%s is played from %s', (line, path) => {
  expect(played([path], line)).toEqual([path]);
});

test('lines that differ by a mark or a space do not share a recording', () => {
  const paths = ['audio/speech/कल.wav', 'audio/speech/मिल.wav', 'speech/si.wav', 'now here.wav'];
  expect(played(paths, 'कला', 'माल', 'Sí.', 'Nowhere', '…').filter(Boolean)).toEqual([]);
  expect(played(paths, 'कल', 'मिल')).toEqual(paths.slice(0, 2));
});

test('a name with hyphens in place of its marks still plays, for one line only', () => {
  const path = 'audio/speech/नमस-त.wav';
  expect(played([path], 'नमस्ते', 'नमस्ता', 'नमस्ते!')).toEqual([path, undefined, path]);
});

test('the very words win, then audio/speech/, then the format that most tablets play', () => {
  expect(played(['Ready?.wav', 'Ready!.wav'], 'Ready!', 'Ready?')).toEqual(['Ready!.wav', 'Ready?.wav']);
  expect(played(['a dog.wav', 'audio/speech/a-dog.mp3'], 'A dog')).toEqual(['audio/speech/a-dog.mp3']);
  expect(played(['hi bo.ogg', 'hi bo.mp3', 'hi bo.m4a'], 'Hi, Bo')).toEqual(['hi bo.mp3']);
});

test.each([
  ['Dog!', 'dog.wav'],
  ['Dog!', 'effects/Dog.mp3'],
  ['Dog!', 'audio/dog.wav'],
  ['Fire truck!', 'audio/fire_truck.wav'],
])('%s does not set off the effect %s', (line, path) => {
  expect(played([path], line)).toEqual([undefined]);
});

test('one word is a recording in audio/speech/, beside a spreadsheet, or with its punctuation', () => {
  expect(played(['audio/speech/dog.wav', 'audio/Cat!.wav'], 'Dog!', 'Cat!')).not.toContain(undefined);
  expect(played(['stories/Kite.csv', 'stories/dog.wav', 'audio/cat.wav'], 'Dog!', 'Cat!')).toEqual([
    'stories/dog.wav',
    undefined,
  ]);
});

test('a bundled sound is no recording', () => {
  expect(played([], 'Chimes!', 'Backing up')).toEqual([undefined, undefined]);
});

test('any line is played from the name that the check gives for it', () => {
  const lines = fc.string({ unit: 'grapheme', maxLength: 20 }).map((rest) => `Hi ${rest}`);
  const property = fc.property(
    lines,
    (line) => played([`audio/speech/${recordingName(line)}.wav`], line)[0] !== undefined,
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

async function warningsOf(story, ...paths) {
  const rows = [
    ['Level', 'Scene 1 graphic', 'Story', 'Language'],
    ['1', 'a.png', story, 'English'],
  ];
  const files = { 'Kite.csv': csvOf(rows), 'a.png': pngOf([0, 0, 0]), ...sounds('the end.wav', ...paths) };
  const { warnings } = await checkOf(files);
  expect(warnings.at(-1)).toMatch(/^scripts: \d+ bundled lines have no recording.*"Well done!"/);
  return warnings.slice(0, -1);
}

test('the check lists the sentences that lack a recording, with their cell', async () => {
  expect(await warningsOf('Sam ran. Sam fell. Sam got up.', 'Sam ran.wav', 'sam-got-up.wav')).toEqual([
    expect.stringMatching(/^Kite.csv.*cell C2: "Sam fell." has no recording.*sam-fell.mp3/),
  ]);
  expect(await warningsOf('Sam ran. Sam fell.', 'Sam ran. Sam fell.wav')).toEqual([]);
});

test('the check lists unused recordings, with the line that may be meant', async () => {
  expect(await warningsOf('Él corrió.', 'Él corrió.wav', 'él-corrió.mp3', 'el corrio.wav', 'Memo 1.wav')).toEqual([
    expect.stringMatching(/^el corrio.wav: .*Is it meant for "Él corrió."/),
    expect.stringMatching(/^él-corrió.mp3: Él corrió.wav .*instead/),
    expect.stringMatching(/^Memo 1.wav: No line/),
  ]);
});

test('the check says where to move a recording that is taken for an effect', async () => {
  expect(await warningsOf('Oops!', 'audio/oops.wav')).toEqual([
    expect.stringMatching(/^audio\/oops.wav: This is taken for a sound effect.*"Oops!".*audio\/speech\//),
    expect.stringMatching(/"Oops!" has no recording.*audio\/speech\/oops.mp3/),
  ]);
});

test('a line with a child’s name takes a recording for each child', async () => {
  expect(await warningsOf('Look, [child-name]!', 'look sam.wav', 'look-mary-jo.wav')).toEqual([]);
  expect(await warningsOf('看，[child-name]！', '看小明.wav')).toEqual([]);
  expect(await warningsOf('Look, [child-name]!')).toEqual([expect.stringMatching(/once for each name/)]);
});

test('actions are no part of a name, and a line that one parts is recorded in parts', async () => {
  expect(await warningsOf('<nod> Sam <smile> ran.', 'sam ran.wav')).toEqual([]);
  expect(await warningsOf('Sam ran. <nod> Bo hid.', 'sam ran bo hid.wav', 'sam ran.wav')).toEqual([
    expect.stringMatching(/^sam ran bo hid.wav: .*in parts/),
    expect.stringMatching(/"Bo hid." has no recording/),
  ]);
});

test('a recording of a line that only a wrong answer brings is in use', async () => {
  const lines = 'ADD INCORRECT_RESPONSES wrong.txt';
  const files = {
    'scripts/demo.txt': lines,
    'scripts/wrong.txt': 'Not so.\nOops.',
    ...sounds('audio/speech/oops.wav'),
  };
  expect((await checkOf(files)).warnings.slice(0, -1)).toEqual([
    expect.stringMatching(/^scripts\/wrong.txt: "Not so." has no recording/),
  ]);
});

test('the sounds of a robot’s own study are not taken for recordings', async () => {
  expect((await checkOf(sounds('audio/bark.wav', 'audio/chimes.wav'))).warnings).toEqual([]);
});
