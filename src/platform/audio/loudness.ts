import { MOUTH_STEP_MS } from '../../core/stage/sidekick.ts';

const LONGEST_SECONDS = 120;
// Enough to tell a syllable from a gap, and quick for a long recording.
const SAMPLES_A_STEP = 200;

/** A sound's loudness as the toucan's `mouth`: a digit for each step, where 9 is this sound's loudest. */
export function mouthTrack(samples: Float32Array, sampleRate: number): string {
  const step = (sampleRate * MOUTH_STEP_MS) / 1000;
  const levels: number[] = [];
  for (let start = 0; start < Math.min(samples.length, sampleRate * LONGEST_SECONDS); start += step) {
    let energy = 0;
    for (let at = start; at < start + step; at += step / SAMPLES_A_STEP) energy += (samples[Math.floor(at)] ?? 0) ** 2;
    levels.push(Math.sqrt(energy / SAMPLES_A_STEP));
  }
  // The floor keeps the hiss of a silent recording from passing for speech.
  const loudest = Math.max(0.02, ...levels);
  return levels.map((level) => Math.round((9 * level) / loudest)).join('');
}
