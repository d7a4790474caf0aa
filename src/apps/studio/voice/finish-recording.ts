/** Makes a raw recording ready to play: silence trimmed, loudness evened, and as 16-bit WAV, which every browser plays. */

const LOWEST_RATE = 22_050;
const WINDOW_MS = 20;
const LEAD_IN_MS = 80;
const PAUSE_AFTER_MS = 300;
const FADE_MS = 15;
/** A click, as of the button that starts or stops it, is shorter than this. */
const SHORTEST_SOUND_MS = 80;
/** Of full scale. Below this nobody spoke, and a room's own hum must not be turned up. */
const QUIETEST_SPEECH = 0.004;
/** Speech is within about 22 dB of its loud parts. */
const SHARE_OF_LOUDEST = 0.08;
const WANTED_LOUDNESS = 0.12;
const HIGHEST_PEAK = 0.95;
const HEADER_BYTES = 44;

/** Averages neighbours, to about half of a microphone's usual rate, and takes off any steady offset. */
function thinned(samples: Float32Array, by: number): Float32Array {
  const offset = samples.reduce((sum, sample) => sum + sample, 0) / (samples.length || 1);
  return Float32Array.from({ length: Math.floor(samples.length / by) }, (_, index) => {
    let sum = 0;
    for (let at = index * by; at < (index + 1) * by; at += 1) sum += samples[at] ?? 0;
    return sum / by - offset;
  });
}

export function loudnessOf(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / (samples.length || 1));
}

function wavOf(samples: Float32Array, rate: number): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + samples.length * 2);
  const view = new DataView(bytes.buffer);
  for (const [at, text] of [
    [0, 'RIFF'],
    [8, 'WAVEfmt '],
    [36, 'data'],
  ] as const)
    bytes.set(new TextEncoder().encode(text), at);
  for (const [at, value] of [
    [4, bytes.length - 8],
    [16, 16],
    [24, rate],
    [28, rate * 2],
    [40, samples.length * 2],
  ] as const)
    view.setUint32(at, value, true);
  // Plain samples, one channel, two bytes and 16 bits each.
  for (const [at, value] of [
    [20, 1],
    [22, 1],
    [32, 2],
    [34, 16],
  ] as const)
    view.setUint16(at, value, true);
  for (const [index, sample] of samples.entries())
    view.setInt16(HEADER_BYTES + index * 2, Math.round(Math.max(-1, Math.min(1, sample)) * 32_767), true);
  return bytes;
}

/** Undefined if nobody spoke. */
export function finishRecording(raw: Float32Array, rawRate: number): Uint8Array | undefined {
  const by = Math.max(1, Math.floor(rawRate / LOWEST_RATE));
  const [samples, rate] = [thinned(raw, by), Math.round(rawRate / by)];
  const count = (ms: number): number => Math.round((rate * ms) / 1000);
  const width = count(WINDOW_MS);
  const levels = Array.from({ length: Math.floor(samples.length / width) }, (_, index) =>
    loudnessOf(samples.subarray(index * width, (index + 1) * width)),
  );
  const run = SHORTEST_SOUND_MS / WINDOW_MS;
  const held = levels.map((_, index) =>
    index + run > levels.length ? 0 : Math.min(...levels.slice(index, index + run)),
  );
  const floor = Math.max(QUIETEST_SPEECH, Math.max(0, ...held) * SHARE_OF_LOUDEST);
  const [first, last] = [
    held.findIndex((level) => level >= floor),
    held.findLastIndex((level) => level >= floor) + run,
  ];
  if (first < 0) return undefined;

  const from = Math.max(0, first * width - count(LEAD_IN_MS));
  const kept = samples.subarray(from, last * width + count(PAUSE_AFTER_MS));
  const spoken = loudnessOf(Float32Array.from(levels.slice(first, last).filter((level) => level >= floor)));
  const peak = samples
    .subarray(first * width, last * width)
    .reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const gain = Math.min(WANTED_LOUDNESS / spoken, HIGHEST_PEAK / peak);
  const fade = (index: number): number => Math.min(1, index / count(FADE_MS), (kept.length - index) / count(FADE_MS));
  const finished = new Float32Array(last * width + count(PAUSE_AFTER_MS) - from);
  finished.set(kept.map((sample, index) => sample * gain * fade(index)));
  return wavOf(finished, rate);
}
