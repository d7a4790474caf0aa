import type { WordTime } from '../../../core/stage/spoken-words.ts';
import { alignWords, phonesByLine, timedPhones } from './align.ts';
import { runFlite } from './flite.ts';
import { LEXICON, respell } from './pronunciations.ts';
import type { Clip } from './protocol.ts';
import { speakableWords } from './speakable.ts';

/** A sentence is cut to about 160 characters before its names are filled in. */
const LONGEST_TEXT = 600;
/** About a minute of speech, which only a very long number gives. */
const MOST_PHONES = 700;
/** Flite's own pace is brisk for a child. */
const STRETCH = 1.15;
const LEAD_IN_MS = 15;
const PAUSE_AFTER_MS = 350;
const HEADER_BYTES = 44;
const BYTES_A_MS = 32;

/** A part of a 16 kHz WAV file of Flite's, with silence where that runs out. */
function cut(wav: Uint8Array, fromMs: number, toMs: number): Uint8Array {
  const byteAt = (ms: number): number => HEADER_BYTES + Math.round(ms) * BYTES_A_MS;
  const part = new Uint8Array(byteAt(toMs - fromMs));
  part.set(wav.subarray(0, HEADER_BYTES));
  part.set(wav.subarray(byteAt(fromMs), byteAt(toMs)), HEADER_BYTES);
  const header = new DataView(part.buffer);
  header.setUint32(4, part.length - 8, true);
  header.setUint32(HEADER_BYTES - 4, part.length - HEADER_BYTES, true);
  return part;
}

/** Makes one sentence, or nothing if it cannot be said. */
export async function synthesize(flite: WebAssembly.Module, text: string, rate: number): Promise<Clip | undefined> {
  const words = text.length > LONGEST_TEXT ? [] : speakableWords(text);
  if (words.length === 0) return undefined;
  const said = words.map(({ say }) => respell(say));
  const run = (voice: string, options: string[], files = {}) =>
    runFlite(flite, ['-voice', voice, '-add_lex', 'lexicon', ...options], { lexicon: LEXICON, ...files });

  // `kal` has the same dictionary and takes a tenth of the time. With no marks inside it, a word is one utterance.
  const list = said.map((word) => `${word.replace(/[.!?:;](?=\s)/g, '')}\n\n`).join('');
  const alone = phonesByLine((await run('kal', ['-ps', '-f', 'words'], { words: list })).printed);
  if (alone.flat().length > MOST_PHONES) return undefined;

  const pace = `duration_stretch=${STRETCH / rate}`;
  const { printed, wav } = await run('slt', ['--setf', pace, '-psdur', '-t', said.join(' ')]);
  const phones = timedPhones(printed);
  const [first, last] = [phones[0], phones.at(-1)];
  if (!first || !last) return undefined;

  // Flite begins with a fifth of a second of silence, which a reply cannot afford.
  const fromMs = Math.max(0, first.startMs - LEAD_IN_MS);
  const times = alone.length === words.length ? alignWords(alone, phones) : [];
  return {
    wav: cut(wav, fromMs, last.endMs + Math.round(PAUSE_AFTER_MS / rate)),
    words: words.flatMap(({ from, to }, index): WordTime[] => {
      const time = times[index];
      return time ? [[from, to, time[0] - fromMs, time[1] - fromMs]] : [];
    }),
  };
}
