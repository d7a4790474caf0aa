import type { AudioOutput } from '../audio/output.ts';
import type { Playback } from '../nodes/node.ts';

export interface SpeechEvents {
  talking(isTalking: boolean): void;
  failed(cause: string): void;
  done(): void;
}

/** Plays SIDEKICK_SAY requests in turn. Each is reported done exactly once, whatever becomes of it. */
export class SidekickSpeech {
  readonly #audio: Pick<AudioOutput, 'play'>;
  readonly #events: SpeechEvents;
  /** The first is playing. Null plays nothing. */
  #requests: (string | null)[] = [];
  #playback: Playback | undefined;

  constructor(audio: Pick<AudioOutput, 'play'>, events: SpeechEvents) {
    this.#audio = audio;
    this.#events = events;
  }

  say(name: string | null): void {
    if (this.#requests.push(name) === 1) void this.#playAll(this.#requests);
  }

  /** Reports every request done now, while the link can still carry it. */
  stop(): void {
    const abandoned = this.#requests;
    this.#requests = [];
    this.#playback?.stop();
    for (const _ of abandoned) this.#events.done();
  }

  async #playAll(requests: (string | null)[]): Promise<void> {
    for (let name = requests[0]; name !== undefined; name = requests[0]) {
      let hasStarted = false;
      const started = (): void => {
        hasStarted = true;
        this.#events.talking(true);
      };
      this.#playback = name === null ? undefined : this.#audio.play({ kind: 'file', name, started, byToucan: true });
      const ending = await this.#playback?.ended;
      if (hasStarted) this.#events.talking(false);
      if (requests !== this.#requests) return;
      if (ending?.outcome === 'failed') this.#events.failed(ending.detail ?? 'it failed');
      // Reported before it leaves the queue, so that a request made in reply joins this loop.
      this.#events.done();
      requests.shift();
    }
  }
}
