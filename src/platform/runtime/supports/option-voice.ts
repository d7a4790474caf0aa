import { SPEECH_LANGUAGE } from '../../../core/messages/topics.ts';
import type { Target } from '../../../core/stage/look.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { ENGLISH, isEnglish } from '../../../formats/language-tag.ts';
import { Problems } from '../../../formats/problems.ts';
import { type Languages, readLanguages } from '../../content/languages/languages.ts';
import type { Playback } from '../../nodes/node.ts';
import type { SpeechLanguage } from '../../nodes/speech-language.ts';
import { spokenName } from './option-names.ts';
import type { SupportParts } from './parts.ts';

/** Says the name of each option as it lights, in the language of the story, and leaves the question's caption up. */
export class OptionVoice {
  readonly stopListening: Cancel;
  readonly #parts: SupportParts;
  #languages: Languages | undefined;
  #language: string;
  #playback: Playback | undefined;

  constructor(parts: SupportParts) {
    this.#parts = parts;
    this.#language = parts.child.language ?? ENGLISH;
    this.stopListening = parts.bus.subscribe(SPEECH_LANGUAGE, ({ data }) => {
      this.#language = (JSON.parse(data) as SpeechLanguage).language;
    });
    void readLanguages(parts.content(), new Problems()).then((languages) => {
      this.#languages = languages;
    });
  }

  say(target: Target): void {
    const { audio, tablet } = this.#parts;
    const language = this.#language;
    this.hush();
    const text = this.#languages && spokenName(tablet.stage, target, this.#languages.wording(language));
    if (text)
      this.#playback = audio.play({ kind: 'speech', text, isQuiet: true, ...(!isEnglish(language) && { language }) });
  }

  hush(): void {
    this.#playback?.stop();
    this.#playback = undefined;
  }
}
