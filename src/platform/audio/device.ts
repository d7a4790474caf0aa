import { Howler } from 'howler';
import { Signal } from '../../core/util/signal.ts';
import { waitAtMost } from '../../core/util/timeout.ts';
import type { SoundState } from '../nodes/node.ts';
import { applyAudioSession } from './audio-session.ts';
import { onConsent } from './consent.ts';

// The context runs all day, and howler's own would wake the processor a hundred times a second.
// Sound is heard about three of these late. This one meets both the reply's target and the idle processor's.
const LATENCY_SECONDS = 0.023;
const RESUME_TIMEOUT_MS = 120;
/** A context that has not started this long after a touch, or whose clock has stood still this long, is broken. */
const BROKEN_AFTER_MS = 1500;

/** Keeps an audio context running whenever the browser allows it, and replaces one that will not run. */
export class AudioDevice {
  /** `state` or `isStuck` has changed. */
  readonly changed = new Signal<SoundState>();
  /** There is a new context, in which nothing that was made for the old one can play. */
  readonly rebuilt = new Signal();
  /** A touch has not started it, in a new context either. */
  isStuck = false;
  #context: AudioContext | undefined;
  #builtAt: number | undefined;
  #lastTick = { audioTime: -1, at: 0 };
  #touchesIgnored = 0;
  #touchCheck: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    Howler.autoSuspend = false;
    Howler.autoUnlock = false;
    applyAudioSession();
    onConsent(() => this.#touched());
    document.addEventListener('visibilitychange', () => this.#context && !document.hidden && this.settledState());
  }

  get state(): SoundState {
    if (this.#builtAt === undefined) this.#build();
    if (!this.#context) return 'no device';
    return this.#context.state === 'running' ? 'ready' : 'locked';
  }

  /** The state, after a moment for a context that is just starting. */
  async settledState(): Promise<SoundState> {
    if (this.state === 'locked') await waitAtMost(this.#resume(), RESUME_TIMEOUT_MS);
    if (this.#isBroken() && this.#rebuild()) await waitAtMost(this.#resume(), RESUME_TIMEOUT_MS);
    return this.state;
  }

  #build(): void {
    this.#builtAt = performance.now();
    this.#lastTick = { audioTime: -1, at: 0 };
    try {
      const context = new AudioContext({ latencyHint: LATENCY_SECONDS });
      this.#context = context;
      Object.assign(Howler, { ctx: context, masterGain: context.createGain(), usingWebAudio: true });
      Howler.masterGain.connect(context.destination);
      context.addEventListener('statechange', () => context === this.#context && this.#stateChanged());
    } catch {
      this.#context = undefined;
      Howler.usingWebAudio = false;
    }
  }

  /** Not too often, as during a call every new context is interrupted too. */
  #rebuild(): boolean {
    if (performance.now() - (this.#builtAt ?? 0) < BROKEN_AFTER_MS) return false;
    void this.#context?.close().catch(() => undefined);
    this.#build();
    this.rebuilt.emit();
    this.#stateChanged();
    return true;
  }

  /** After a call or a sleep, iOS can leave a context interrupted for good, or running with a clock that stands still. */
  #isBroken(): boolean {
    if (!this.#context) return true;
    const { state, currentTime } = this.#context;
    const at = performance.now();
    if (state !== 'running' || currentTime !== this.#lastTick.audioTime)
      this.#lastTick = { audioTime: currentTime, at };
    return state === 'running' ? at - this.#lastTick.at > BROKEN_AFTER_MS : state !== 'suspended';
  }

  #stateChanged(): void {
    this.#lastTick.at = performance.now();
    if (this.state === 'ready') [this.#touchesIgnored, this.isStuck] = [0, false];
    this.changed.emit(this.state);
  }

  async #resume(): Promise<void> {
    await this.#context?.resume().catch(() => undefined);
  }

  /** The new context is made during the touch, as only then may it start. */
  #touched(): void {
    const isIgnoringTouches = this.state === 'locked' && this.#touchesIgnored > 0;
    if (isIgnoringTouches || this.#isBroken()) this.#rebuild();
    if (this.state !== 'locked') return;
    void this.#resume();
    this.#touchCheck ??= setTimeout(() => {
      this.#touchCheck = undefined;
      if (this.state !== 'locked') return;
      this.#touchesIgnored += 1;
      this.isStuck = this.#touchesIgnored > 1;
      this.changed.emit(this.state);
    }, BROKEN_AFTER_MS);
  }
}
