import { readingMs } from '../content/sentences.ts';
import { Signal } from '../util/signal.ts';
import { onConsent } from './consent.ts';
import { delay } from './playback.ts';
import { localVoices, voiceFor } from './voices.ts';

const START_TIMEOUT_MS = 2500;
const VOICES_TIMEOUT_MS = 500;

/** `refused` is the browser waiting for a touch, which is no fault. */
type Outcome = 'heard' | 'refused' | 'failed';

/** Browsers can fail to start, or to say that they have ended. */
async function utter(text: string, voice: SpeechSynthesisVoice, volume: number, signal: AbortSignal): Promise<Outcome> {
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { lang: voice.lang, volume, rate: 0.95 });
  utterance.voice = voice;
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
    if (hasStarted) await delay(readingMs(text) * 1.6, signal);
    return undefined;
  };
  // A call or a locked screen can leave it paused, and then it only queues.
  if (speechSynthesis.paused) speechSynthesis.resume();
  speechSynthesis.speak(utterance);
  const outcome = await Promise.race([ended, watchdog()]);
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
  #hasWaitedForVoices = false;

  constructor() {
    // Asking makes the browser start loading them.
    localVoices();
    onConsent(() => this.#prime());
  }

  /** Resolves with whether the sentence was heard, or with undefined where the device has no voice. */
  async say(
    sentence: string,
    { voice: wanted, language, volume }: { voice: string; language?: string; volume: number },
    signal: AbortSignal,
  ): Promise<boolean | undefined> {
    await this.#waitForVoices(signal);
    const attempt = async (): Promise<Outcome | undefined> => {
      const { voice, fallback } = voiceFor(localVoices(), wanted, language);
      if (fallback) this.#tell(fallback);
      if (!voice || signal.aborted) return undefined;
      return utter(sentence, voice, volume, signal).catch((): Outcome => 'failed');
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

  #tell(fallback: string): void {
    if (this.#toldFallbacks.has(fallback)) return;
    this.#toldFallbacks.add(fallback);
    this.fellBack.emit(fallback);
  }

  async #waitForVoices(signal: AbortSignal): Promise<void> {
    if (!this.#hasWaitedForVoices && window.speechSynthesis?.getVoices().length === 0)
      await delay(VOICES_TIMEOUT_MS, signal);
    this.#hasWaitedForVoices = true;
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
