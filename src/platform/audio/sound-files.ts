import { Howl } from 'howler';
import { messageOf, quote } from '../../core/util/errors.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import type { ContentFile } from '../../formats/files/content.ts';
import type { SoundEnding } from '../nodes/node.ts';
import type { AudioDevice } from './device.ts';
import { mouthTrack } from './loudness.ts';
import { delay, eitherSignal } from './playback.ts';

/** In seconds. Decoded sound is about 0.4 MB a second, so this keeps some 50 MB. */
const USUALLY_KEPT = { inAll: 120, longest: 120 };
const DECODE_TIMEOUT_MS = 10_000;
const END_TIMEOUT_MS = 1000;
const UNPLAYABLE = 'it is damaged, or in a format that this browser cannot play';

interface Entry {
  howl: Promise<Howl>;
  seconds: number;
  users: number;
}

async function whyUnplayable(file: ContentFile): Promise<string> {
  const { explainSound } = await import('../../formats/files/sound-faults.ts');
  return explainSound(await file.read()) ?? UNPLAYABLE;
}

async function decode(file: ContentFile): Promise<Howl> {
  const url = URL.createObjectURL(new Blob([(await file.read()) as BlobPart]));
  const decoding = new Promise<Howl>((resolve, reject) => {
    const howl: Howl = new Howl({
      src: [url],
      format: [file.path.slice(file.path.lastIndexOf('.') + 1).toLowerCase()],
      onload: () => resolve(howl),
      onloaderror: () => {
        howl.unload();
        void whyUnplayable(file)
          .catch(() => UNPLAYABLE)
          .then((why) => reject(new Error(why)));
      },
    });
  });
  return withTimeout(decoding, DECODE_TIMEOUT_MS, 'it took too long to decode').finally(() => URL.revokeObjectURL(url));
}

/** howler has no public way to a sound's samples. Without them the beak just opens and closes. */
function mouthOf(howl: Howl): string {
  const { _sounds: sounds = [] } = howl as { _sounds?: { _node?: { bufferSource?: AudioBufferSourceNode } }[] };
  const buffer = sounds.map((sound) => sound._node?.bufferSource?.buffer).find((each) => each && each.length > 1);
  return buffer ? mouthTrack(buffer.getChannelData(0), buffer.sampleRate) : '';
}

export interface PlayOptions {
  volume?: number;
  loop?: boolean;
  /** Called when the sound starts, or would have if it were not locked. */
  started?(): void;
  /** Called with its loudness each time that it really starts. */
  sounding?(mouth: string): void;
}

/** Plays sound files with howler, and keeps the latest decoded. */
export class SoundFiles {
  readonly #device: AudioDevice;
  readonly #kept: typeof USUALLY_KEPT;
  /** Least recently used first. */
  readonly #entries = new Map<string, Entry>();

  /** Aborted when the audio context is replaced. */
  #context = new AbortController();

  constructor(device: AudioDevice, kept = USUALLY_KEPT) {
    this.#device = device;
    this.#kept = kept;
    device.rebuilt.listen(() => {
      this.#context.abort();
      this.#context = new AbortController();
      for (const { howl } of this.#entries.values()) howl.then((old) => old.unload()).catch(() => undefined);
      this.#entries.clear();
    });
  }

  async play(file: ContentFile, options: PlayOptions, signal: AbortSignal): Promise<SoundEnding> {
    let hasStarted = false;
    const started = (): void => {
      if (!hasStarted) options.started?.();
      hasStarted = true;
    };
    // A sound whose context is replaced under it has not been heard, so it is played again in the new one.
    for (let replays = 0; ; replays += 1) {
      if ((await this.#device.settledState()) === 'no device') throw new Error('this browser cannot play sound');
      const replaced = this.#context.signal;
      const [either, unlink] = eitherSignal(signal, replaced);
      const ending = await this.#decodeAndPlay(file, { ...options, started }, either).finally(unlink);
      if (signal.aborted || !replaced.aborted) return ending;
      if (replays > 0 && !options.loop) return { outcome: 'finished', detail: 'sound has stopped on this device' };
    }
  }

  async #decodeAndPlay(file: ContentFile, options: PlayOptions, signal: AbortSignal): Promise<SoundEnding> {
    if (signal.aborted) return { outcome: 'stopped' };
    const key = `${file.path} ${file.version}`;
    const entry = this.#entries.get(key) ?? { howl: decode(file), seconds: 0, users: 0 };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    entry.users += 1;
    try {
      // A context that is closed may never finish decoding.
      const howl = await Promise.race([entry.howl, delay(Number.POSITIVE_INFINITY, signal)]);
      if (!howl) {
        entry.howl.catch(() => this.#entries.delete(key));
        return { outcome: 'stopped' };
      }
      entry.seconds = howl.duration();
      return await this.#sound(howl, options, signal);
    } catch (error) {
      if (this.#entries.get(key) === entry) this.#entries.delete(key);
      throw new Error(`the sound ${quote(file.path)} cannot be read: ${messageOf(error)}`);
    } finally {
      entry.users -= 1;
      this.#trim();
    }
  }

  /** While locked, howler would hold every sound and play them all at the first touch, so it is given none. */
  async #sound(
    howl: Howl,
    { volume = 1, loop = false, started, sounding }: PlayOptions,
    signal: AbortSignal,
  ): Promise<SoundEnding> {
    const durationMs = howl.duration() * 1000;
    if (!signal.aborted) started?.();
    while (this.#device.state !== 'ready' && !signal.aborted) {
      await delay(loop ? 250 : durationMs, signal);
      if (!loop) return { outcome: 'finished', detail: 'sound is locked until the screen is touched' };
    }
    if (signal.aborted) return { outcome: 'stopped' };
    const id = howl.play();
    howl.volume(volume, id);
    if (loop) howl.loop(true, id);
    if (sounding) howl.once('play', () => signal.aborted || sounding(mouthOf(howl)), id);
    const ended = new Promise<void>((resolve) => loop || howl.once('end', () => resolve(), id));
    await Promise.race([ended, delay(loop ? Number.POSITIVE_INFINITY : durationMs + END_TIMEOUT_MS, signal)]);
    howl.off('play', undefined, id).off('end', undefined, id).stop(id);
    return { outcome: 'finished' };
  }

  #trim(): void {
    let seconds = 0;
    for (const [key, entry] of [...this.#entries].reverse()) {
      const isShortEnough = entry.seconds <= this.#kept.longest;
      if (isShortEnough) seconds += entry.seconds;
      if ((isShortEnough && seconds <= this.#kept.inAll) || entry.users > 0) continue;
      this.#entries.delete(key);
      entry.howl.then((howl) => howl.unload()).catch(() => undefined);
    }
  }
}
