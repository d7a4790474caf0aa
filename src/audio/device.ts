import { Howler } from 'howler';
import type { SoundState } from '../nodes/node.ts';
import { Signal } from '../util/signal.ts';
import { waitAtMost } from '../util/timeout.ts';

// The context runs all day, and howler's own would wake the processor a hundred times a second.
const LATENCY_SECONDS = 0.04;
const RESUME_TIMEOUT_MS = 120;

function openContext(): void {
  try {
    Howler.ctx = new AudioContext({ latencyHint: LATENCY_SECONDS });
    Howler.masterGain = Howler.ctx.createGain();
    Howler.masterGain.connect(Howler.ctx.destination);
  } catch {
    Howler.usingWebAudio = false;
  }
}

/** Keeps the audio context running whenever the browser allows it. */
export class AudioDevice {
  readonly changed = new Signal<SoundState>();
  #isOpen = false;
  #isSpeechUnlocked = false;

  constructor() {
    Howler.autoSuspend = false;
    Howler.autoUnlock = false;
    // Without this, an iPad's silent switch mutes Web Audio.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = 'playback';
    // Browsers count a touch as consent only when it lifts.
    for (const type of ['pointerup', 'touchend', 'click', 'keydown']) {
      window.addEventListener(type, () => this.#unlock(), { capture: true, passive: true });
    }
    document.addEventListener('visibilitychange', () => this.#isOpen && !document.hidden && this.#resume());
  }

  get state(): SoundState {
    const context = this.#context();
    if (!context) return 'no device';
    return context.state === 'running' ? 'ready' : 'locked';
  }

  /** The state, after a moment for a context that is just starting. */
  async settledState(): Promise<SoundState> {
    if (this.state === 'locked') await waitAtMost(this.#resume(), RESUME_TIMEOUT_MS);
    return this.state;
  }

  #context(): AudioContext | undefined {
    if (!this.#isOpen) {
      this.#isOpen = true;
      openContext();
      Howler.ctx?.addEventListener('statechange', () => this.changed.emit(this.state));
    }
    return Howler.usingWebAudio ? Howler.ctx : undefined;
  }

  async #resume(): Promise<void> {
    await this.#context()
      ?.resume()
      .catch(() => undefined);
  }

  #unlock(): void {
    if (this.state === 'locked') void this.#resume();
    if (this.#isSpeechUnlocked || !window.speechSynthesis?.getVoices().length) return;
    this.#isSpeechUnlocked = true;
    // iOS lets a page speak only once it has done so during a touch.
    if (!speechSynthesis.speaking) speechSynthesis.speak(new SpeechSynthesisUtterance(''));
  }
}
