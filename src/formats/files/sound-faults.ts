import {
  CUT_SHORT,
  EMPTY,
  explain,
  type Fault,
  formatOf,
  indexOfText,
  numberAt,
  textAt,
  wrongFormat,
} from './signatures.ts';

/** Tells from a sound's headers why some tablet will not play it. */

export const SAVE_AS_MP3 = 'Save it as MP3 in its place, for example with Audacity.';

// PCM, floating point, A-law, mu-law and MP3.
const PLAYED_WAV_ENCODINGS = [1, 3, 6, 7, 0x55];
const WAV_ENCODINGS: Record<number, string> = { 2: 'ADPCM', 17: 'ADPCM', 49: 'GSM', 353: 'WMA' };
const EXTENSIBLE_WAV = 0xfffe;
// A recorder that writes as it goes gives about the largest length that it can, or none.
const UNKNOWN_LENGTH = 0x7ff00000;
const MP4_CODECS: Record<string, string> = {
  alac: 'Apple Lossless (ALAC)',
  samr: 'AMR',
  sawb: 'AMR',
  'ac-3': 'Dolby',
  'ec-3': 'Dolby',
  drms: 'copy-protected',
  enca: 'copy-protected',
};
// No real file has nearly so many parts, and a damaged one must not hold the check up.
const MAX_PARTS = 100_000;
const FRAME_WITHIN_BYTES = 4096;

const unplayable = (encoding: string): Fault => ({
  cause: `${encoding} sound, which most browsers cannot play`,
  cure: SAVE_AS_MP3,
});
const notOnOlderIpads = (format: string): Fault => ({
  cause: `${format} sound, which older iPads cannot play`,
  cure: SAVE_AS_MP3,
});

function wavFault(bytes: Uint8Array): Fault | undefined {
  for (let at = 12, parts = 0; at + 8 <= bytes.length && parts < MAX_PARTS; parts += 1) {
    const [name, length, body] = [textAt(bytes, at, 4), numberAt(bytes, at + 4, 4, 'little'), at + 8];
    if (name === 'data') {
      if (length < UNKNOWN_LENGTH && body + length > bytes.length + 1) return CUT_SHORT;
      return body === bytes.length ? EMPTY : undefined;
    }
    if (name === 'fmt ' && body + length <= bytes.length) {
      const stated = numberAt(bytes, body, 2, 'little');
      const encoding = stated === EXTENSIBLE_WAV ? numberAt(bytes, body + 24, 2, 'little') : stated;
      if (!PLAYED_WAV_ENCODINGS.includes(encoding)) return unplayable(WAV_ENCODINGS[encoding] ?? 'compressed WAV');
    }
    at = body + length + (length % 2);
  }
  return CUT_SHORT;
}

function codecsIn(movie: Uint8Array): string[] {
  const codecs: string[] = [];
  for (let at = indexOfText(movie, 'stsd'); at >= 0; at = indexOfText(movie, 'stsd', at + 4))
    codecs.push(textAt(movie, at + 16, 4));
  return codecs;
}

function mp4Fault(bytes: Uint8Array): Fault | undefined {
  let codecs: string[] | undefined;
  for (let at = 0, parts = 0; at + 8 <= bytes.length && parts < MAX_PARTS; parts += 1) {
    const [stated, name] = [numberAt(bytes, at, 4, 'big'), textAt(bytes, at + 4, 4)];
    const length = stated === 1 ? numberAt(bytes, at + 8, 8, 'big') : stated || bytes.length - at;
    // Some phones add data of their own after the last box.
    if (at + length > bytes.length && ['moov', 'mdat'].includes(name)) return CUT_SHORT;
    if (name === 'moov') codecs = codecsIn(bytes.subarray(at, at + length));
    at += Math.max(8, length);
  }
  if (!codecs) return CUT_SHORT;
  if (codecs.includes('mp4a')) return undefined;
  if (codecs.includes('Opus')) return notOnOlderIpads('Opus');
  return unplayable(codecs.map((codec) => MP4_CODECS[codec]).find(Boolean) ?? 'an unusual kind of MP4');
}

function oggFault(bytes: Uint8Array): Fault {
  let at = 0;
  while (textAt(bytes, at, 4) === 'OggS') {
    const lengths = bytes.subarray(at + 27, at + 27 + (bytes[at + 26] ?? 0));
    at += lengths.reduce((sum, length) => sum + length, 27 + lengths.length);
  }
  if (at > bytes.length) return CUT_SHORT;
  return /vorbis|OpusHead/.test(textAt(bytes, 0, 512)) ? notOnOlderIpads('Ogg') : unplayable('an unusual kind of Ogg');
}

/** MP3 and bare AAC have no signature: they are frames, after any number of tags. */
function framesFault(bytes: Uint8Array): Fault | undefined {
  let start = 0;
  while (textAt(bytes, start, 3) === 'ID3')
    start += 10 + bytes.subarray(start + 6, start + 10).reduce((sum, digit) => sum * 128 + digit, 0);
  if (start > 0 && start >= bytes.length) return CUT_SHORT;
  const head = textAt(bytes, start, FRAME_WITHIN_BYTES);
  const frame = head.search(/\xff[\xe2-\xfd]|^fLaC/);
  if (frame < 0) return wrongFormat(bytes, SAVE_AS_MP3);
  // Most encoders state the length in the first frame, after the count of frames. Editing the tags can put it out a little.
  const summary = head.slice(0, frame + 48).search(/Xing|Info/);
  const isStated = summary > frame && (head.charCodeAt(summary + 7) & 3) === 3;
  return isStated && numberAt(bytes, start + summary + 12, 4, 'big') * 0.95 > bytes.length ? CUT_SHORT : undefined;
}

/** Browsers go by what a file holds, so an MP3 that is named .wav is no fault. */
export function soundFault(bytes: Uint8Array): Fault | undefined {
  switch (formatOf(bytes)) {
    case 'a WAV sound':
      return wavFault(bytes);
    case 'an MP4 sound or video':
      return mp4Fault(bytes);
    case 'an Ogg sound':
      return oggFault(bytes);
    case 'a WebM sound or video':
      return notOnOlderIpads('WebM');
    case 'a FLAC sound':
      return undefined;
    case undefined:
      return framesFault(bytes);
    default:
      return wrongFormat(bytes, SAVE_AS_MP3);
  }
}

export const explainSound = (bytes: Uint8Array): string | undefined => explain(soundFault(bytes));
