import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { MOUTH_STEP_MS } from '../../../src/core/stage/sidekick.ts';
import { alignWords, phonesByLine, timedPhones } from '../../../src/platform/audio/builtin/align.ts';
import { runFlite } from '../../../src/platform/audio/builtin/flite.ts';
import { LEXICON, respell } from '../../../src/platform/audio/builtin/pronunciations.ts';
import { speakableWords } from '../../../src/platform/audio/builtin/speakable.ts';
import { synthesize } from '../../../src/platform/audio/builtin/synthesize.ts';
import { mouthTrack } from '../../../src/platform/audio/loudness.ts';
import { flite } from '../../support/flite.js';

const SEEDED = { seed: 20, numRuns: 300 };
const said = (text) =>
  speakableWords(text)
    .map(({ say }) => say)
    .join(' ');

describe('the text that Flite is given', () => {
  test.each([
    ['“It’s Zoë’s,” said Lucía.', "It's Zoe's, said Lucia."],
    ['Søren & Łucja', 'Soren and lucja'],
    ['100% of £3.50, or €1 for 1½', '100 percent of 3.50 pounds, or 1 euro for 1 and 1/2'],
    ['Wait…what—now? Ages 4–6', 'Wait, what, now? Ages 4 to 6'],
    ['STOP, I’M on TV', "stop, i'm on TV"],
    ['“Ms. Lee’s here,” said Ms Okafor.', "Miz Lee's here, said Miz Okafor."],
    ['Well done 🎉 !', 'Well done!'],
    ['Hello, 小明!', 'Hello,'],
    ['🎉🎉', ''],
    ['…', ''],
    ['Привет, мой друг Sam', ''],
  ])('%s', (text, expected) => expect(said(text)).toBe(expected));

  test('is ASCII, in words that keep their order and their places', () => {
    const property = fc.property(
      fc.string({ unit: fc.oneof(fc.constantFrom(...'ab 1.—'), fc.string({ unit: 'binary', maxLength: 1 })) }),
      (text) => {
        let end = 0;
        for (const { from, to, say } of speakableWords(text)) {
          expect([from >= end, to > from, to <= text.length, /^[ -~]+$/.test(say)]).toEqual([true, true, true, true]);
          end = to;
        }
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('aligning phones to words', () => {
  const phone = fc.constantFrom('aa', 'iy', 'ax', 'k', 't', 'n', 's');
  const words = fc.array(fc.array(phone, { maxLength: 6 }), { minLength: 1, maxLength: 15 });
  const timed = (names) => names.map((name, index) => ({ name, startMs: index * 10, endMs: index * 10 + 10 }));

  test('reads the times that Flite prints', () => {
    expect(timedPhones('pau:0.164 hh:0.255 ay:0.304 pau:0.5 \n')).toEqual([
      { name: 'hh', startMs: 164, endMs: 255 },
      { name: 'ay', startMs: 255, endMs: 304 },
    ]);
  });

  test('is exact where the words sound as they do alone, or one has another vowel', () => {
    const property = fc.property(words, fc.nat(), (each, changed) => {
      const names = each.flat();
      let at = 0;
      const expected = each.map(({ length }) => {
        at += length * 10;
        return length > 0 ? [at - length * 10, at] : undefined;
      });
      expect(alignWords(each, timed(names))).toEqual(expected);
      const other = names.map((name, index) => (index === changed % names.length ? 'oy' : name));
      expect(alignWords(each, timed(other))).toEqual(expected);
    });
    fc.assert(property, SEEDED);
  });

  test('gives every phone to one word, in order, whatever was said', () => {
    const property = fc.property(words, fc.array(phone, { maxLength: 60 }), (each, names) => {
      fc.pre(each.flat().length > 0);
      let end = 0;
      for (const [startMs, endMs] of alignWords(each, timed(names)).filter(Boolean)) {
        expect([startMs, endMs > startMs]).toEqual([end, true]);
        end = endMs;
      }
      expect(end).toBe(names.length * 10);
    });
    fc.assert(property, SEEDED);
  });
});

describe('with Flite itself', () => {
  const samplesOf = ({ wav }) => Float32Array.from(new Int16Array(wav.buffer, 44), (sample) => sample / 2 ** 15);

  test('a sentence starts at once, has a time for each word, and is loud in its words and quiet after them', async () => {
    const text = '“Hmm,” said Dr. Lee, at 3:30 p.m. with 21 cats 🐱!';
    const clip = await synthesize(flite, text, 1);
    expect(clip.words.map(([from, to]) => text.slice(from, to))).toEqual(text.split(' ').slice(0, -1));
    expect(clip.words[0][2]).toBeLessThan(20);
    const track = mouthTrack(samplesOf(clip), 16_000);
    const during = (startMs, endMs) => track.slice(startMs / MOUTH_STEP_MS, Math.ceil(endMs / MOUTH_STEP_MS));
    for (const [, , startMs, endMs] of clip.words) expect(during(startMs, endMs)).toMatch(/[3-9]/);
    expect(track).toMatch(/000$/);
  });

  test('sentences share one memory, and none is changed by those before it, or by a run that broke', async () => {
    const first = await synthesize(flite, 'Maya feels sad.', 1);
    const instantiate = vi.spyOn(WebAssembly, 'instantiate');
    await synthesize(flite, 'Then the ball rolled under the big green bench.', 0.7);
    const again = await synthesize(flite, 'Maya feels sad.', 1);
    expect(instantiate).not.toHaveBeenCalled();
    await expect(runFlite(flite, ['-voice', 'slt', '--sets', 'intonation_func=x', '-t', 'Hi'], {})).rejects.toThrow();
    const afterBreak = await synthesize(flite, 'Maya feels sad.', 1);
    expect(instantiate).toHaveBeenCalledTimes(1);
    instantiate.mockRestore();
    for (const { wav } of [again, afterBreak]) expect(Buffer.from(wav).equals(first.wav)).toBe(true);
  });

  test('half the rate takes twice as long', async () => {
    const [slow, usual] = await Promise.all([0.5, 1].map((rate) => synthesize(flite, 'Here is our story.', rate)));
    expect(slow.wav.length / usual.wav.length).toBeCloseTo(2, 1);
    expect(slow.words.at(-1)[2] / usual.words.at(-1)[2]).toBeCloseTo(2, 1);
  });

  test.each(['', '🎉', '你好', 'word '.repeat(200), '7'.repeat(300)])('it makes nothing of text %#', async (text) => {
    expect(await synthesize(flite, text, 1)).toBeUndefined();
  });

  test('it says each word of the table as the table has it, and accented names by it', async () => {
    const entries = LEXICON.trim()
      .split('\n')
      .map((line) => line.replace(/\d/g, '').split(' : '));
    const asked = [...entries.map(([word]) => word), ...['Lucía', 'Nina’s', 'Hmm'].map((word) => respell(said(word)))];
    const files = { lexicon: LEXICON, words: asked.map((word) => `${word}\n\n`).join('') };
    const { printed } = await runFlite(flite, ['-voice', 'kal', '-add_lex', 'lexicon', '-ps', '-f', 'words'], files);
    expect(phonesByLine(printed).map((phones) => phones.join(' '))).toEqual([
      ...entries.map(([, phones]) => phones),
      'l uw s iy ax',
      'n iy n ax z',
      'hh m m',
    ]);
  });
});
