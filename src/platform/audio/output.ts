import type { SidekickCue } from '../../core/stage/sidekick.ts';
import { quote } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import type { Content, ContentFile } from '../../formats/files/content.ts';
import { findRecording } from '../content/recordings.ts';
import { readingMs, sentencesOf } from '../content/sentences.ts';
import type { Playback, SoundEnding, SoundRequest, SoundState, Speaker, VoiceChoice } from '../nodes/node.ts';
import { fillPlaceholders, type Names } from '../study/names.ts';
import { BuiltinVoice } from './builtin/builtin-voice.ts';
import { AudioDevice } from './device.ts';
import { asPlayback, delay } from './playback.ts';
import { Sentence } from './sentence.ts';
import { type PlayOptions, SoundFiles } from './sound-files.ts';
import { BrowserSpeech } from './speech.ts';
import { BUILTIN_NAME, planVoice, type VoicePlan } from './voice-choice.ts';
import { localVoices } from './voices.ts';

const CAPTION_LINGERS_MS = 6000;
const MAX_PLAYING = 64;
const SENTENCES_AHEAD = 2;
const MOST_PREPARED = 64;
/** Of the built-in voice's sentences, only short ones stay decoded: praise comes again, and must start at once. */
const CLIPS_KEPT = { inAll: 30, longest: 2 };

type Speech = SoundRequest & { kind: 'speech' };

/** The page's one audio output. Files play together; speech takes turns, as the browser has one voice. */
export class AudioOutput implements Speaker {
  readonly device = new AudioDevice();
  readonly speech = new BrowserSpeech();
  readonly builtin = new BuiltinVoice();
  /** Captions, and the toucan's beak. */
  readonly cued = new Signal<SidekickCue>();
  /** Something was asked for that could not be heard until a touch. */
  readonly muted = new Signal();
  /** Above 1, speech is only captioned, and that much faster. */
  speed = 1;
  /** The child's speech rate, from 0.5 to 2. Recordings do not follow it. */
  rate = 1;
  showsCaptions = true;
  /** The `voice` setting. */
  voice = '';
  /** Filled into speech only here, so that captions and records hold the placeholders. */
  names: Names = {};
  isQuestionOpen = (): boolean => false;
  readonly #content: () => Content;
  readonly #files = new SoundFiles(this.device);
  readonly #clips = new SoundFiles(this.device, CLIPS_KEPT);
  readonly #playing = new Set<Playback>();
  #lastSpeech: Promise<unknown> = Promise.resolve();
  #captionTimer: ReturnType<typeof setTimeout> | undefined;
  #hasDeviceFailed = false;

  constructor(content: () => Content) {
    this.#content = content;
  }

  state(): Promise<SoundState> {
    return Promise.resolve(this.device.state);
  }

  play(request: SoundRequest): Playback {
    const playback = asPlayback(async (signal) => {
      if (this.#playing.size >= MAX_PLAYING) throw new Error(`the limit of ${MAX_PLAYING} sounds at once is reached`);
      if (request.kind === 'file') {
        const sounding = request.byToucan ? (mouth: string) => this.cued.emit({ mouth }) : undefined;
        return this.#playNamed(request.name, { ...request, sounding }, signal);
      }
      const speech = this.#lastSpeech.then(() => this.#speak(request, signal));
      this.#lastSpeech = speech.catch(() => undefined);
      return speech;
    });
    this.#playing.add(playback);
    void playback.ended.then(() => this.#playing.delete(playback));
    return playback;
  }

  /** `setting` stands in for `voice`, for a session that has not begun. */
  prepare(texts: readonly string[], choice: VoiceChoice = {}, setting = this.voice): void {
    const captions = texts.slice(0, MOST_PREPARED).flatMap((text) => this.#captionsOf(text));
    void this.#makeAhead(captions.slice(0, MOST_PREPARED), choice, setting);
  }

  /** The voice that would speak a language now. Empty for none. */
  voiceName(language?: string, setting = this.voice): string {
    const { voice, mayUseBuiltin } = this.#plan(localVoices(), setting, { language });
    const canSpeak = mayUseBuiltin && this.speed === 1 && this.builtin.status.state !== 'failed';
    return voice?.name ?? (canSpeak ? BUILTIN_NAME : '');
  }

  /** Gives each voice that has failed another chance. */
  retryVoices(): void {
    this.#hasDeviceFailed = false;
    this.builtin.tryAgain();
  }

  /** The next child starts afresh. */
  forgetSession(): void {
    this.speech.forgetFallbacks();
    this.builtin.forget();
    this.retryVoices();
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

  #playFile(file: ContentFile, options: PlayOptions, signal: AbortSignal, files = this.#files): Promise<SoundEnding> {
    const started = (): void => {
      if (this.device.state === 'locked') this.muted.emit();
      options.started?.();
    };
    return files.play(file, { ...options, started }, signal);
  }

  async #speak(request: Speech, signal: AbortSignal): Promise<SoundEnding> {
    const { text, byToucan, isQuiet } = request;
    if (signal.aborted) return { outcome: 'stopped' };
    if (!isQuiet) clearTimeout(this.#captionTimer);
    request.started?.();
    const captions = this.#captionsOf(text);
    let wasHeard = true;
    try {
      for (const [index, caption] of captions.entries()) {
        if (signal.aborted) break;
        const sentence = new Sentence(caption, this.names, { ...request, hidesCaption: !this.showsCaptions }, (cue) =>
          this.cued.emit(cue),
        );
        const saying = this.#say(sentence, request, signal);
        const coming = captions.slice(index + 1, index + 1 + SENTENCES_AHEAD);
        if (coming.length > 0) void this.#makeAhead(coming, request, this.voice);
        wasHeard = (await saying.finally(() => sentence.end(signal.aborted))) && wasHeard;
      }
    } finally {
      if (byToucan && !isQuiet) this.cued.emit({ talking: false });
      if (!isQuiet)
        this.#clearCaptionIn(
          signal.aborted ? 0 : CAPTION_LINGERS_MS / this.speed,
          byToucan === true && !wasHeard && !signal.aborted,
        );
    }
    return wasHeard
      ? { outcome: 'finished' }
      : { outcome: 'finished', detail: 'it was captioned, but no voice spoke it' };
  }

  /** Of a question that no voice has said, the caption is all that the child has. */
  #clearCaptionIn(ms: number, isUnheard: boolean): void {
    this.#captionTimer = setTimeout(() => {
      if (isUnheard && this.speed === 1 && this.isQuestionOpen()) this.#clearCaptionIn(ms, isUnheard);
      else this.cued.emit({ caption: '' });
    }, ms);
  }

  /** A recording of a whole text is not cut into sentences. */
  #captionsOf(text: string): string[] {
    const hasRecording = this.speed === 1 && findRecording(this.#content(), fillPlaceholders(text, this.names));
    return hasRecording ? [text] : sentencesOf(text);
  }

  get #rate(): number {
    return Math.min(2, Math.max(0.5, this.rate || 1));
  }

  /** A device's voice that has failed is passed over while the built-in one works, so that each line does not wait for it. */
  #plan(voices: SpeechSynthesisVoice[], setting: string, choice: VoiceChoice): VoicePlan<SpeechSynthesisVoice> {
    const plan = planVoice(voices, setting, choice);
    const isPassedOver = plan.mayUseBuiltin && this.#hasDeviceFailed && this.builtin.status.state === 'ready';
    return isPassedOver ? { mayUseBuiltin: true } : plan;
  }

  async #makeAhead(captions: readonly string[], choice: VoiceChoice, setting: string): Promise<void> {
    if (this.speed !== 1) return;
    const sentences = captions.map((caption) => fillPlaceholders(caption, this.names));
    const unrecorded = sentences.filter((sentence) => !findRecording(this.#content(), sentence));
    if (sentences.length > 0 && unrecorded.length === 0) return;
    const { wanted, mayUseBuiltin } = this.#plan(await this.speech.voices(), setting, choice);
    if (mayUseBuiltin && wanted === undefined)
      this.builtin.prepare(unrecorded.map((text) => ({ text, rate: this.#rate })));
  }

  /** By a recording, or else a voice, or else in silence at reading pace. */
  async #say(sentence: Sentence, request: Speech, signal: AbortSignal): Promise<boolean> {
    const readUntil = performance.now() + readingMs(sentence.text) / this.speed / this.#rate;
    if (this.speed === 1) {
      const recording = findRecording(this.#content(), sentence.text);
      const options = { volume: request.volume, sounding: (mouth: string) => sentence.show([], mouth) };
      const played = recording && (await this.#playFile(recording, options, signal).catch(() => undefined));
      if (played) return played.detail === undefined;
      if (await this.#sayByVoice(sentence, request, readUntil, signal)) return true;
    }
    if (!signal.aborted) sentence.showUnheard();
    await delay(readUntil - performance.now(), signal);
    return false;
  }

  async #sayByVoice(sentence: Sentence, request: Speech, readUntil: number, signal: AbortSignal): Promise<boolean> {
    const { language, volume = 1 } = request;
    const { wanted, voice, mayUseBuiltin } = this.#plan(await this.speech.voices(), this.voice, request);
    if (signal.aborted) return false;
    if (wanted !== undefined) {
      sentence.showUntimed();
      const onWord = (from: number, to: number): void => sentence.reach(from, to);
      const delivery = { voice: wanted, language, volume, rate: this.#rate, onWord };
      const wasHeard = await this.speech.say(sentence.text, delivery, signal);
      if (wasHeard) return true;
      const isLocked = this.device.state === 'locked';
      if (wasHeard === false && isLocked) this.muted.emit();
      if (!mayUseBuiltin || signal.aborted || isLocked) return false;
      this.#hasDeviceFailed = this.speech.isFailing;
      this.speech.tell(`${voice?.name} does not speak, so the built-in voice takes over.`);
    }
    return mayUseBuiltin && this.#sayBuiltin(sentence, volume, readUntil, signal);
  }

  /** It waits for its clip no longer than the caption takes to read, so a slow or broken voice never holds the game. */
  async #sayBuiltin(sentence: Sentence, volume: number, readUntil: number, signal: AbortSignal): Promise<boolean> {
    const clip = await this.builtin.clip({ text: sentence.text, rate: this.#rate }, readUntil, signal);
    if (!clip) return false;
    const file = { path: 'speech.wav', version: `${this.#rate} ${sentence.text}`, read: async () => clip.wav };
    const sounding = (mouth: string): void => sentence.show(clip.words, mouth);
    const played = await this.#playFile(file, { volume, sounding }, signal, this.#clips).catch(() => undefined);
    return played !== undefined && played.detail === undefined;
  }
}
