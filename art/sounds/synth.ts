import { SAMPLE_RATE } from './wav.ts';

export interface Voice {
  /** Pairs of frequency ratio and loudness. */
  partials: [ratio: number, gain: number][];
  /** Exponential decay per second. Higher partials die away faster, as they do in a bell. */
  decay: number;
}

export interface Note {
  voice: Voice;
  /** Seconds. */
  start: number;
  length: number;
  /** MIDI note numbers. The pitch slides to `glideTo` over the note. */
  pitch: number;
  glideTo?: number;
}

/** -6 dB. */
const PEAK = 0.5;
const ATTACK_SECONDS = 0.015;
const RELEASE_SHARE = 0.35;

const hertz = (pitch: number): number => 440 * 2 ** ((pitch - 69) / 12);
const ease = (progress: number): number => (1 - Math.cos(Math.PI * Math.min(1, progress))) / 2;

function addNote(mix: Float64Array, { voice, start, length, pitch, glideTo = pitch }: Note): void {
  const offset = Math.round(start * SAMPLE_RATE);
  let phase = 0;
  for (let index = 0; index < length * SAMPLE_RATE; index++) {
    const time = index / SAMPLE_RATE;
    phase += (2 * Math.PI * hertz(pitch + (glideTo - pitch) * ease(time / length))) / SAMPLE_RATE;
    // Every note starts and ends at silence, so nothing clicks.
    const envelope = ease(time / ATTACK_SECONDS) * ease((1 - time / length) / RELEASE_SHARE);
    let sample = 0;
    for (const [ratio, gain] of voice.partials) {
      sample += gain * Math.exp(-voice.decay * ratio * time) * Math.sin(phase * ratio);
    }
    mix[offset + index] = (mix[offset + index] ?? 0) + envelope * sample;
  }
}

export function render(notes: Note[]): Float64Array {
  const seconds = Math.max(...notes.map((note) => note.start + note.length));
  const mix = new Float64Array(Math.ceil(seconds * SAMPLE_RATE) + 1);
  for (const note of notes) addNote(mix, note);
  const loudest = mix.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  return mix.map((sample) => (sample * PEAK) / loudest);
}
