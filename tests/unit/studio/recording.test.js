import { expect, it } from 'vitest';
import { finishRecording, loudnessOf } from '../../../src/apps/studio/voice/finish-recording.ts';
import { linesToSay } from '../../../src/apps/studio/voice/lines-to-say.ts';
import { seededRandom } from '../../../src/core/util/random.ts';
import { formatOf } from '../../../src/formats/files/signatures.ts';

/** Four seconds of hiss, with a button's click near each end, and a tone from 1.5 s to 2.5 s. */
function take(rate, volume) {
  const random = seededRandom('hiss');
  return Float32Array.from({ length: rate * 4 }, (_, index) => {
    const seconds = index / rate;
    const isClick = Math.abs(seconds - 0.2) < 0.005 || Math.abs(seconds - 3.8) < 0.005;
    const tone = Math.sin(2 * Math.PI * 220 * seconds);
    return (
      0.02 +
      (random() - 0.5) * 0.002 +
      (isClick ? tone * 0.9 : 0) +
      (seconds > 1.5 && seconds < 2.5 ? tone * volume : 0)
    );
  });
}

it.each([
  [48_000, 0.02, 24_000],
  [44_100, 0.9, 22_050],
  [16_000, 0.2, 16_000],
])('a take at %d Hz and volume %d is trimmed to its sound, at the one loudness', (rawRate, volume, rate) => {
  const wav = finishRecording(take(rawRate, volume), rawRate);
  const samples = Float32Array.from(new Int16Array(wav.buffer, 44), (sample) => sample / 32_768);
  expect([formatOf(wav), new DataView(wav.buffer).getUint32(24, true)]).toEqual(['a WAV sound', rate]);
  expect(samples.length / rate).toBeCloseTo(1.38, 1);
  expect(loudnessOf(samples.subarray(rate * 0.15, rate))).toBeCloseTo(0.12, 2);
});

it('a take in which nobody spoke gives nothing', () => {
  expect([take(48_000, 0), new Float32Array()].map((samples) => finishRecording(samples, 48_000))).toEqual([
    undefined,
    undefined,
  ]);
});

it('each sentence is one line, under a name that any disk takes, and those with a name are kept apart', () => {
  const texts = [
    '<wave> Hello, [child-name]! Sit down.',
    'Sit down!',
    'Con.',
    'I like [favourite toy].',
    '…',
    `${'я'.repeat(125)}.`,
  ];
  expect(linesToSay(texts, { 'child-name': 'Zoë' }).map(({ path }) => path)).toEqual([
    'studio/speech/names/hello-zoë.wav',
    'studio/speech/sit-down.wav',
    'studio/speech/con-.wav',
    undefined,
  ]);
});
