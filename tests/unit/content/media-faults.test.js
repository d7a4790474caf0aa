import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pictureFault } from '../../../src/formats/files/picture-faults.ts';
import { soundFault } from '../../../src/formats/files/sound-faults.ts';
import { pngOf } from '../../support/content-files.js';
import { checkOf } from '../../support/content-rig.js';
import { wav } from '../../support/media.js';
import { AVIF, gifOf, HEIC, JPEG, m4aIn, mp3, oggIn, TIFF, wavIn } from '../../support/media-formats.js';

const PNG = pngOf([0, 0, 255]);
const text = (string) => Buffer.from(string, 'latin1');
const half = (bytes) => bytes.subarray(0, bytes.length / 2);
const streamed = wav(0.1).fill(0xff, 40, 44);
const GOOD_SOUNDS = [wav(0.1), wavIn(3), wavIn(7), streamed, m4aIn('mp4a'), mp3(), text('fLaC....')];

test('sounds that every browser plays have no fault', () => {
  expect(GOOD_SOUNDS.map(soundFault)).toEqual(GOOD_SOUNDS.map(() => undefined));
});

test.each([
  ['ALAC', m4aIn('alac')],
  ['ADPCM', wavIn(2)],
  ['ADPCM', wavIn(0x11)],
  ['GSM', wavIn(0x31)],
  ['compressed WAV', wavIn(0x1234)],
  ['AMR', text('#!AMR\n....')],
  ['AMR', m4aIn('samr')],
  ['WMA', text('\x30\x26\xb2\x75\x8e\x66\xcf\x11')],
  ['AIFF', text('FORM....AIFF')],
  ['WebM.*older iPads', text('\x1a\x45\xdf\xa3....')],
  ['Ogg.*older iPads', oggIn('\x01vorbis')],
  ['Ogg.*older iPads', oggIn('OpusHead')],
  ['web page', text('\xef\xbb\xbf\n<!DOCTYPE html><title>Not found</title>')],
  ['Git LFS', text('version https://git-lfs.github.com/spec/v1\n')],
  ['empty', text('')],
  ['empty', wav(0)],
  ['PNG picture', PNG],
  ['cut short', half(wav(0.1))],
  ['cut short', half(m4aIn('mp4a'))],
  ['cut short', half(mp3())],
  ['cut short', oggIn('OpusHead').subarray(0, -1)],
  ['damaged', text('not a sound')],
])('a sound is named as %s', (cause, bytes) => {
  expect(soundFault(bytes).cause).toMatch(new RegExp(cause));
});

test('pictures that every browser draws have no fault', () => {
  const svgs = [
    '<svg width="3mm" height="2.5"/>',
    '\n<?xml version="1.0"?><!-- <html> --><svg viewBox="0 0 9 9"><image href="data:,"/></svg>\n',
  ].map(text);
  const pictures = [PNG, JPEG, Buffer.concat([JPEG, text('a film')]), gifOf([0, 0, 0]), AVIF, ...svgs];
  expect(pictures.map(pictureFault)).toEqual(pictures.map(() => undefined));
});

test.each([
  ['HEIC', HEIC],
  ['TIFF', TIFF],
  ['PDF', text('%PDF-1.7')],
  ['web page', text('<html><svg></svg></html>')],
  ['cut short', half(PNG)],
  ['cut short', JPEG.subarray(0, -2)],
  ['cut short', text('<svg><rect width="1"/><re')],
  ['neither a size nor a viewBox', text('<svg stroke-width="2" height="9"><rect width="9" height="9"/></svg>')],
  ['neither a size nor a viewBox', text('<svg width="100%" height="100%"/>')],
  ['another file', text('<svg><image xlink:href="photo.jpg"/></svg>')],
])('a picture is named as %s', (cause, bytes) => {
  expect(pictureFault(bytes).cause).toContain(cause);
});

test('a header that is cut or altered anywhere gives a fault with a cure, or none', () => {
  const samples = [...GOOD_SOUNDS, oggIn('OpusHead'), PNG, JPEG, HEIC];
  const changes = fc.array(fc.tuple(fc.nat(150), fc.constantFrom(0, 1, 0x7f, 0xff)));
  const property = fc.property(fc.constantFrom(...samples), changes, fc.nat(400), (sample, changed, length) => {
    const bytes = Uint8Array.from(sample.subarray(0, length));
    for (const [at, value] of changed) bytes[at] = value;
    return [soundFault(bytes), pictureFault(bytes)].every((fault) => !fault || fault.cure.endsWith('.'));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('the check reads the header of every sound and picture, as a robot may ask for any', async () => {
  const { warnings } = await checkOf({
    'scripts/demo.txt': 'OPAL SIDEKICK_SAY lossless',
    'audio/lossless.m4a': m4aIn('alac'),
    'audio/page.wav': '<html>Not found</html>',
    'tale/1.jpg': HEIC,
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^audio\/lossless.m4a: .*ALAC.*Save it as MP3/),
    expect.stringMatching(/^audio\/page.wav: .*web page.*Download/),
    expect.stringMatching(/^tale\/1.jpg: .*HEIC.*JPEG/),
  ]);
});
