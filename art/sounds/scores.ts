import type { Note, Voice } from './synth.ts';

const BELL: Voice = {
  partials: [
    [1, 1],
    [2, 0.25],
    [4.01, 0.08],
  ],
  decay: 3.5,
};
const WHISTLE: Voice = {
  partials: [
    [1, 1],
    [2, 0.05],
  ],
  decay: 2,
};
const BEEP: Voice = {
  partials: [
    [1, 1],
    [3, 0.1],
  ],
  decay: 0.5,
};
const HUM: Voice = {
  partials: [
    [1, 1],
    [2, 0.4],
    [3, 0.15],
  ],
  decay: 1.5,
};

function run(voice: Voice, pitches: number[], step: number, length: number, from = 0): Note[] {
  return pitches.map((pitch, index) => ({
    voice,
    pitch,
    start: from + index * step,
    length,
  }));
}

function chirp(start: number, length: number, pitch: number, glideTo: number): Note {
  return { voice: WHISTLE, start, length, pitch, glideTo };
}

const FULL = [72, 76, 79];
const EMPTY = [74, 70, 67];

/** Urgency comes from pace, pitch and repetition, never from volume. */
function urgent(voice: Voice, motif: number[]): Note[] {
  const raised = motif.map((pitch) => pitch + 5);
  return [0, 0.48, 0.96].flatMap((from) => run(voice, raised, 0.11, 0.12, from));
}

/** Keyed by path under public/audio. A full battery rises and an empty one falls. */
export const scores: Record<string, Note[]> = {
  'chimes.wav': run(BELL, [72, 76, 79, 84], 0.12, 0.84),
  'wakeup.wav': [
    chirp(0, 0.14, 74, 81),
    chirp(0.2, 0.14, 76, 83),
    chirp(0.42, 0.08, 81, 85),
    chirp(0.52, 0.08, 83, 86),
    chirp(0.66, 0.34, 81, 90),
  ],
  'builtin/backing_up.wav': run(BEEP, [79, 79, 79], 0.5, 0.3),
  'builtin/needs_unplugging.wav': run(BEEP, FULL, 0.28, 0.32),
  'builtin/needs_plugging.wav': run(HUM, EMPTY, 0.34, 0.42),
  'builtin/needs_unplugging_badly.wav': urgent(BEEP, FULL),
  'builtin/needs_plugging_badly.wav': urgent(HUM, EMPTY),
};
