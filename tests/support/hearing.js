import { encodeWav, SAMPLE_RATE } from '../../art/sounds/wav.ts';

/** A WAV file of one pitch. */
export function tone(hertz, seconds) {
  const sample = (_, index) => 0.3 * Math.sin((2 * Math.PI * hertz * index) / SAMPLE_RATE);
  return encodeWav(Float64Array.from({ length: SAMPLE_RATE * seconds }, sample));
}

/** Runs in the page. Taps what it sends to its loudspeaker, as `window.ear`. */
export function tapOutput() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target === this.context.destination) {
      if (window.ear?.context !== this.context)
        window.ear = new AnalyserNode(this.context, { smoothingTimeConstant: 0 });
      connect.call(this, window.ear);
    }
    return connect.call(this, target, ...rest);
  };
}

/** Runs in a tapped page. `window.isSounding()` looks at the last 40 ms, and `window.wasHeard` stays true until reset. */
export function noteSound() {
  const samples = new Float32Array(2048);
  window.isSounding = () => {
    window.ear?.getFloatTimeDomainData(samples);
    return samples.some((sample) => Math.abs(sample) > 0.02);
  };
  window.wasHeard = false;
  setInterval(() => {
    window.wasHeard ||= window.isSounding();
  }, 20);
}

/** Gives a function that says whether any sound has reached the loudspeaker since it was last called. */
export async function listenForSound(page) {
  for (const script of [tapOutput, noteSound]) await page.addInitScript(script);
  return () =>
    page.evaluate(() => {
      const { wasHeard } = window;
      window.wasHeard = false;
      return wasHeard;
    });
}

/** Gives a function that lists which of `pitches` are sounding at the loudspeaker. */
export async function listenTo(page, pitches) {
  await page.addInitScript(tapOutput);
  return () =>
    page.evaluate((wanted) => {
      if (!window.ear) return [];
      const decibels = new Float32Array(window.ear.frequencyBinCount);
      window.ear.getFloatFrequencyData(decibels);
      const binOf = (hertz) => Math.round((hertz * window.ear.fftSize) / window.ear.context.sampleRate);
      return wanted.filter((hertz) => decibels[binOf(hertz)] > -45);
    }, pitches);
}
