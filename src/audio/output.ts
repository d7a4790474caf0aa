import type { Content, ContentFile } from '../content/files/content.ts';
import { findRecording } from '../content/recordings.ts';
import { readingMs, sentencesOf } from '../content/sentences.ts';
import type { Playback, SoundEnding, SoundRequest, SoundState, Speaker } from '../nodes/node.ts';
import type { SidekickCue } from '../stage/sidekick.ts';
import { fillPlaceholders, type Names } from '../study/names.ts';
import { quote } from '../util/errors.ts';
import { Signal } from '../util/signal.ts';
import { AudioDevice } from './device.ts';
import { asPlayback, delay } from './playback.ts';
import { type PlayOptions, SoundFiles } from './sound-files.ts';
import { BrowserSpeech } from './speech.ts';

const CAPTION_LINGERS_MS = 6000;
const MAX_PLAYING = 64;

type Speech = SoundRequest & { kind: 'speech' };

/** The page's one audio output. Files play together; speech takes turns, as the browser has one voice. */
export class AudioOutput implements Speaker {
  readonly device = new AudioDevice();
  readonly speech = new BrowserSpeech();
  /** Captions, and the toucan's beak. */
  readonly cued = new Signal<SidekickCue>();
  /** Something was asked for that could not be heard until a touch. */
  readonly muted = new Signal();
  /** Above 1, speech is only captioned, and that much faster. */
  speed = 1;
  /** The voice for speech that names none. */
  voice = '';
  /** Filled into speech only here, so that captions and records hold the placeholders. */
  names: Names = {};
  readonly #content: () => Content;
  readonly #files = new SoundFiles(this.device);
  readonly #playing = new Set<Playback>();
  #lastSpeech: Promise<unknown> = Promise.resolve();
  #captionTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(content: () => Content) {
    this.#content = content;
  }

  state(): Promise<SoundState> {
    return Promise.resolve(this.device.state);
  }

  play(request: SoundRequest): Playback {
    const playback = asPlayback(async (signal) => {
      if (this.#playing.size >= MAX_PLAYING) throw new Error(`the limit of ${MAX_PLAYING} sounds at once is reached`);
      if (request.kind === 'file') return this.#playNamed(request.name, request, signal);
      const speech = this.#lastSpeech.then(() => this.#speak(request, signal));
      this.#lastSpeech = speech.catch(() => undefined);
      return speech;
    });
    this.#playing.add(playback);
    void playback.ended.then(() => this.#playing.delete(playback));
    return playback;
  }

  stopAll(): void {
    for (const playback of this.#playing) playback.stop();
  }

  async #playNamed(name: string, options: PlayOptions, signal: AbortSignal): Promise<SoundEnding> {
    // It may have been written a moment ago.
    if (!this.#content().sound(name)) await this.#content().lookAgain?.();
    const file = this.#content().sound(name);
    if (!file) throw new Error(`the sound ${quote(name)} is not in the content`);
    return this.#playFile(file, options, signal);
  }

  #playFile(file: ContentFile, options: PlayOptions, signal: AbortSignal): Promise<SoundEnding> {
    const started = (): void => {
      if (this.device.state === 'locked') this.muted.emit();
      options.started?.();
    };
    return this.#files.play(file, { ...options, started }, signal);
  }

  async #speak(request: Speech, signal: AbortSignal): Promise<SoundEnding> {
    const { text, byToucan } = request;
    if (signal.aborted) return { outcome: 'stopped' };
    clearTimeout(this.#captionTimer);
    request.started?.();
    const hasRecording =
      this.speed === 1 && findRecording(this.#content(), fillPlaceholders(text, this.names)) !== undefined;
    let wasHeard = true;
    try {
      for (const caption of hasRecording ? [text] : sentencesOf(text)) {
        if (signal.aborted) break;
        this.cued.emit({ caption: request.isOnPage ? '' : caption, ...(byToucan && { talking: true }) });
        wasHeard = (await this.#say(fillPlaceholders(caption, this.names), request, signal)) && wasHeard;
      }
    } finally {
      if (byToucan) this.cued.emit({ talking: false });
      this.#captionTimer = setTimeout(
        () => this.cued.emit({ caption: '' }),
        signal.aborted ? 0 : CAPTION_LINGERS_MS / this.speed,
      );
    }
    return wasHeard
      ? { outcome: 'finished' }
      : { outcome: 'finished', detail: 'it was captioned, but no voice spoke it' };
  }

  /** By a recording, or else the browser's voice, or else in silence at reading pace. */
  async #say(sentence: string, { voice: wanted, language, volume = 1 }: Speech, signal: AbortSignal): Promise<boolean> {
    const readUntil = performance.now() + readingMs(sentence) / this.speed;
    if (this.speed === 1) {
      const recording = findRecording(this.#content(), sentence);
      const played = recording && (await this.#playFile(recording, { volume }, signal).catch(() => undefined));
      if (played) return played.detail === undefined;
      const wasHeard = await this.speech.say(sentence, { voice: wanted || this.voice, language, volume }, signal);
      if (wasHeard) return true;
      if (wasHeard === false && this.device.state === 'locked') this.muted.emit();
    }
    await delay(readUntil - performance.now(), signal);
    return false;
  }
}
