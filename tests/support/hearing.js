import { encodeWav, SAMPLE_RATE } from '../../art/sounds/wav.ts';

/** A WAV file of one pitch. */
export function tone(hertz, seconds) {
  const sample = (_, index) => 0.3 * Math.sin((2 * Math.PI * hertz * index) / SAMPLE_RATE);
  return encodeWav(Float64Array.from({ length: SAMPLE_RATE * seconds }, sample));
}

/** Taps what the page sends to its loudspeaker. Gives a function that lists which of `pitches` are sounding. */
export async function listenTo(page, pitches) {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target === this.context.destination) {
        if (window.ear?.context !== this.context)
          window.ear = new AnalyserNode(this.context, { smoothingTimeConstant: 0 });
        connect.call(this, window.ear);
      }
      return connect.call(this, target, ...rest);
    };
  });
  return () =>
    page.evaluate((wanted) => {
      if (!window.ear) return [];
      const decibels = new Float32Array(window.ear.frequencyBinCount);
      window.ear.getFloatFrequencyData(decibels);
      const binOf = (hertz) => Math.round((hertz * window.ear.fftSize) / window.ear.context.sampleRate);
      return wanted.filter((hertz) => decibels[binOf(hertz)] > -45);
    }, pitches);
}
