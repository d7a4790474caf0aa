import { readingMs } from '../content/sentences.ts';
import { delay } from './playback.ts';

const START_TIMEOUT_MS = 2500;

/** Only voices on the device: the others send the words, a child's name among them, to a server. */
export function localVoices(): SpeechSynthesisVoice[] {
  return window.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
}

/** `wanted` is part of a voice's name, or a language such as `en_GB`. */
export function findVoice(wanted: string): SpeechSynthesisVoice | undefined {
  const plain = (text: string): string => text.toLowerCase().replace('_', '-');
  const voices = localVoices().sort((a, b) => Number(b.default) - Number(a.default));
  const speaking = (language: string) => voices.find(({ lang }) => plain(lang).startsWith(plain(language)));
  const asked =
    wanted === '' ? undefined : (speaking(wanted) ?? voices.find(({ name }) => plain(name).includes(plain(wanted))));
  return asked ?? speaking('en-US') ?? speaking('en') ?? voices[0];
}

/** Resolves with whether the sentence was heard. Browsers can fail to start, or to say that they have ended. */
export async function utter(
  text: string,
  voice: SpeechSynthesisVoice,
  volume: number,
  signal: AbortSignal,
): Promise<boolean> {
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { lang: voice.lang, volume, rate: 0.95 });
  utterance.voice = voice;
  let hasStarted = false;
  utterance.onstart = () => {
    hasStarted = true;
  };
  const ended = new Promise<boolean>((resolve) => {
    utterance.onend = () => resolve(true);
    utterance.onerror = () => resolve(false);
  });
  const watchdog = async (): Promise<undefined> => {
    await delay(START_TIMEOUT_MS, signal);
    if (hasStarted) await delay(readingMs(text) * 1.6, signal);
    return undefined;
  };
  speechSynthesis.speak(utterance);
  const wasHeard = await Promise.race([ended, watchdog()]);
  if (wasHeard === undefined) speechSynthesis.cancel();
  return wasHeard ?? hasStarted;
}
