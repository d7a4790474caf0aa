import type { Cancel } from '../../core/util/clock.ts';
import type { Playback, SoundEnding, Speaker } from '../../platform/nodes/node.ts';
import type { Sound } from './request.ts';

type Listener = (ending: SoundEnding) => void;

interface Copy {
  sound: Sound;
  loops: boolean;
  /** A loop that is asked for again can have several listeners. */
  listeners: Set<Listener>;
  playback?: Playback;
}

export interface MixerLimits {
  max_sounds: number;
  max_copies: number;
}

/** Plays different sounds together, and the copies of one sound in turn. */
export class Mixer {
  readonly #speaker: Speaker;
  readonly #limits: MixerLimits;
  readonly #changed: () => void;
  /** The first copy of each sound is playing. */
  readonly #queues = new Map<string, Copy[]>();

  constructor(speaker: Speaker, limits: MixerLimits, changed: () => void) {
    this.#speaker = speaker;
    this.#limits = limits;
    this.#changed = changed;
  }

  get activeCount(): number {
    return this.#queues.size;
  }

  /** Gives what stops this request. Throws when a limit leaves no room for it. */
  play(sound: Sound, loops: boolean, onEnd: Listener): Cancel {
    const { max_sounds, max_copies } = this.#limits;
    const current = this.#queues.get(sound.key)?.[0];
    if (current?.loops && loops && current.sound.request.volume === sound.request.volume) {
      if (current.listeners.size >= max_sounds) throw new Error(`${sound.label} is looping already`);
      current.listeners.add(onEnd);
      return () => this.#end(current, { outcome: 'stopped' });
    }
    if (loops || current?.loops) this.stop(sound.key);
    const queue = this.#queues.get(sound.key) ?? [];
    if (queue.length >= max_copies) throw new Error(`${sound.label} is at the limit of ${max_copies} copies`);
    if (queue.length === 0 && this.activeCount >= max_sounds)
      throw new Error(`the limit of ${max_sounds} sounds at once is reached`);
    const copy: Copy = { sound, loops, listeners: new Set([onEnd]) };
    this.#queues.set(sound.key, [...queue, copy]);
    if (queue.length === 0) this.#start(copy);
    this.#changed();
    return () => this.#end(copy, { outcome: 'stopped' });
  }

  /** Stops one sound with its copies, or all of them. */
  stop(key?: string): void {
    const copies = key === undefined ? [...this.#queues.values()].flat() : (this.#queues.get(key) ?? []);
    // Last first, so that no waiting copy gets to start.
    for (const copy of [...copies].reverse()) this.#end(copy, { outcome: 'stopped' });
  }

  #start(copy: Copy): void {
    const { request, key } = copy.sound;
    copy.playback = this.#speaker.play(request.kind === 'file' ? { ...request, loop: copy.loops } : request);
    void copy.playback.ended.then((ending) => {
      // The speaker loops files itself, without a gap. Speech is said again.
      if (copy.loops && ending.outcome === 'finished' && this.#queues.get(key)?.[0] === copy) this.#start(copy);
      else this.#end(copy, ending);
    });
  }

  #end(copy: Copy, ending: SoundEnding): void {
    const { key } = copy.sound;
    const queue = this.#queues.get(key);
    if (!queue?.includes(copy)) return;
    const rest = queue.filter((other) => other !== copy);
    if (rest.length > 0) this.#queues.set(key, rest);
    else this.#queues.delete(key);
    if (ending.outcome === 'stopped') copy.playback?.stop();
    if (rest[0] && !rest[0].playback) this.#start(rest[0]);
    for (const listener of copy.listeners) listener(ending);
    this.#changed();
  }
}
