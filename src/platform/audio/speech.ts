import { sleep, systemClock } from '../../core/util/clock.ts';
import { Signal } from '../../core/util/signal.ts';
import { readingMs } from '../content/sentences.ts';
import { onConsent } from './consent.ts';
import { delay } from './playback.ts';
import { localVoices, voiceFor } from './voices.ts';

const START_TIMEOUT_MS = 2500;
const VOICES_TIMEOUT_MS = 500;

/** `refused` is the browser waiting for a touch, which is no fault. */
type Outcome = 'heard' | 'refused' | 'failed';

interface Delivery {
  volume: number;
  rate: number;
  /** The voice has reached the word between these characters. Many voices never say. */
  onWord(from: number, to: number): void;
}

/** Browsers can fail to start, or to say that they have ended. */
async function utter(
  text: string,
  voice: SpeechSynthesisVoice,
  { volume, rate, onWord }: Delivery,
  signal: AbortSignal,
): Promise<Outcome> {
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { lang: voice.lang, volume, rate: 0.95 * rate });
  utterance.voice = voice;
  utterance.onboundary = ({ name, charIndex, charLength }) => {
    // Safari gives no length.
    const length = charLength || text.slice(charIndex).search(/\s|$/);
    if (name !== 'sentence' && length > 0 && !signal.aborted) onWord(charIndex, charIndex + length);
  };
  let hasStarted = false;
  utterance.onstart = () => {
    hasStarted = true;
  };
  const ended = new Promise<Outcome>((resolve) => {
    utterance.onend = () => resolve('heard');
    utterance.onerror = (event) => resolve(event?.error === 'not-allowed' ? 'refused' : 'failed');
  });
  const watchdog = async (): Promise<undefined> => {
    await delay(START_TIMEOUT_MS, signal);
    if (hasStarted) await delay((readingMs(text) * 1.6) / rate, signal);
    return undefined;
  };
  // A call or a locked screen can leave it paused, and then it only queues.
  if (speechSynthesis.paused) speechSynthesis.resume();
  speechSynthesis.speak(utterance);
  const outcome = await Promise.race([ended, watchdog()]);
  utterance.onboundary = null;
  if (outcome === undefined) speechSynthesis.cancel();
  return hasStarted ? 'heard' : (outcome ?? 'failed');
}

/** The browser's own speech. */
export class BrowserSpeech {
  /** `isFailing` has changed. */
  readonly changed = new Signal();
  /** Another voice speaks than the one that was wanted. Each such choice is told once. */
  readonly fellBack = new Signal<string>();
  /** The last sentence was not heard, though the screen had been touched. */
  isFailing = false;
  readonly #toldFallbacks = new Set<string>();
  #wasTouched = false;
  #isPrimed = false;
  #listing: Promise<void> | undefined;

  constructor() {
    // Asking makes the browser start loading them.
    localVoices();
    onConsent(() => this.#prime());
  }

  /** Resolves with whether the sentence was heard, or with undefined where the device has no voice. */
  async say(
    sentence: string,
    { voice: wanted, language, ...delivery }: Delivery & { voice: string; language?: string },
    signal: AbortSignal,
  ): Promise<boolean | undefined> {
    const attempt = async (): Promise<Outcome | undefined> => {
      const { voice, fallback } = voiceFor(localVoices(), wanted, language);
      if (fallback) this.tell(fallback);
      if (!voice || signal.aborted) return undefined;
      return utter(sentence, voice, delivery, signal).catch((): Outcome => 'failed');
    };
    let outcome = await attempt();
    // A voice that is known to fail gets one try a sentence, so that the child is not kept waiting twice.
    if (outcome === 'failed' && this.#wasTouched && !this.isFailing) outcome = await attempt();
    if (outcome === undefined || signal.aborted) return outcome && outcome === 'heard';
    if (outcome !== 'heard') this.#isPrimed = false;
    this.#setFailing(outcome === 'failed' && this.#wasTouched);
    return outcome === 'heard';
  }

  /** So that each session's journal has its own. */
  forgetFallbacks(): void {
    this.#toldFallbacks.clear();
  }

  /** Once a session. */
  tell(fallback: string): void {
    if (this.#toldFallbacks.has(fallback)) return;
    this.#toldFallbacks.add(fallback);
    this.fellBack.emit(fallback);
  }

  /** The device's voices. The first call gives a browser that lists none a moment to find them. */
  async voices(): Promise<SpeechSynthesisVoice[]> {
    if (window.speechSynthesis?.getVoices().length === 0) {
      this.#listing ??= sleep(systemClock(), VOICES_TIMEOUT_MS);
      await this.#listing;
    }
    return localVoices();
  }

  /** iOS lets a page speak only once it has done so during a touch, which may come before it has listed its voices. */
  #prime(): void {
    this.#wasTouched = true;
    if (this.#isPrimed || !window.speechSynthesis || speechSynthesis.speaking) return;
    this.#isPrimed = true;
    speechSynthesis.speak(new SpeechSynthesisUtterance(''));
  }

  #setFailing(isFailing: boolean): void {
    if (isFailing === this.isFailing) return;
    this.isFailing = isFailing;
    this.changed.emit();
  }
}
