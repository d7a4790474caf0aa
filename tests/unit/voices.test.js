import { expect, test } from 'vitest';
import { chooseVoice } from '../../src/platform/audio/voices.ts';

// As Safari lists them: in the order of their names, and every one the default.
const APPLE = [
  ['Albert', 'en-US', 'speech.synthesis.voice.Albert'],
  ['Amélie', 'fr-CA', 'voice.compact.fr-CA.Amelie'],
  ['Bonnes nouvelles', 'en-US', 'speech.synthesis.voice.GoodNews'],
  ['Daniel', 'en-GB', 'voice.compact.en-GB.Daniel'],
  ['Eddy', 'es-MX', 'eloquence.es-MX.Eddy'],
  ['Flo', 'en-GB', 'eloquence.en-GB.Flo'],
  ['Fred', 'en-US', 'speech.synthesis.voice.Fred'],
  ['Mónica', 'es-ES', 'voice.super-compact.es-ES.Monica'],
  ['Nicky', 'en-US', 'voice.super-compact.en-US.Nicky'],
  ['Paulina', 'es-MX', 'voice.compact.es-MX.Paulina'],
  ['Samantha', 'en-US', 'voice.compact.en-US.Samantha'],
  ['Tessa', 'en-ZA', 'voice.compact.en-ZA.Tessa'],
  ['Trinoids', 'en-US', 'speech.synthesis.voice.Trinoids'],
].map(([name, lang, id]) => ({ name, lang, voiceURI: `com.apple.${id}`, default: true }));

test.each([
  ['', 'Samantha'],
  ['en', 'Samantha'],
  ['en_GB', 'Daniel'],
  ['es_MX', 'Paulina'],
  ['ES', 'Mónica'],
  ['fr', 'Amélie'],
  ['dan', 'Daniel'],
  ['Trinoids', 'Trinoids'],
])('%j gets %s, with nothing to report', (wanted, name) => {
  expect(chooseVoice(APPLE, wanted)).toEqual({ voice: APPLE.find((voice) => voice.name === name) });
});

test.each([
  ['fr-FR', 'Amélie'],
  ['de-DE', 'Samantha'],
  ['trino', 'Samantha'],
  ['voice_kal_diphone', 'Samantha'],
])('%j falls back to %s, and says so', (wanted, name) => {
  const { voice, fallback } = chooseVoice(APPLE, wanted);
  expect([voice.name, fallback]).toEqual([name, expect.stringContaining(`no voice for "${wanted}", so ${name}`)]);
});

test('a better voice wins once it is installed, and novelty voices alone give none', () => {
  const premium = { name: 'Zoe', lang: 'en-US', voiceURI: 'com.apple.voice.premium.en-US.Zoe', default: true };
  expect(chooseVoice([...APPLE, premium], '').voice).toBe(premium);
  expect(chooseVoice([APPLE[0], APPLE[5]], '').voice).toBeUndefined();
});

test('Android’s way of writing a language is understood, and a true default is kept', () => {
  const voices = ['en_US', 'hi_IN_#Latn', 'en_US'].map((lang, index) => ({
    name: `v${index}`,
    lang,
    default: index === 2,
  }));
  expect(['', 'hi-IN'].map((wanted) => chooseVoice(voices, wanted))).toEqual([
    { voice: voices[2] },
    { voice: voices[1] },
  ]);
});
