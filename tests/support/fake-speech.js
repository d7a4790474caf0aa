const VOICES = [
  { name: 'Online', lang: 'en-US', localService: false, default: true },
  { name: 'Local', lang: 'en-GB', localService: true },
];

/**
 * Puts voices in a browser that has none. Each utterance fires `events`. The page can change both, in `window.speech`,
 * and `window.spoken` lists what was asked for.
 */
export function fakeSpeech(page, events, voices = VOICES) {
  return page.addInitScript(
    (speech) => {
      Object.assign(window, { spoken: [], speech: { ...speech, primings: 0 } });
      window.SpeechSynthesisUtterance = class {
        constructor(text) {
          this.text = text;
        }
      };
      const speechSynthesis = {
        getVoices: () => window.speech.voices,
        cancel: () => window.spoken.push('(cancelled)'),
        speak(utterance) {
          if (utterance.text === '') window.speech.primings += 1;
          else window.spoken.push(`${utterance.voice.name}: ${utterance.text}`);
          for (const event of window.speech.events) setTimeout(() => utterance[`on${event}`]?.(), 50);
        },
      };
      Object.defineProperty(window, 'speechSynthesis', { value: speechSynthesis });
    },
    { events, voices },
  );
}
