import { remembering } from '../../../core/util/remember.ts';
import { isEnglish, UNKNOWN_LANGUAGE } from '../../../formats/language-tag.ts';
import { listIn } from '../../../formats/sheets/cell-list.ts';
import { EMOTIONS, type Emotion, emotionMeant } from '../questions/emotions.ts';
import { type Entries, LINE_NAMES, type LineName, type WordsName } from './language-file.ts';

/** Accents are often left off in a hurry. Other scripts' marks are part of the word. */
export const wordKey = remembering((word) =>
  word
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('’', "'")
    .toLowerCase()
    .trim(),
);

/** Room for a name, and not for a clause. */
const LONGEST_GAP = 20;

const phrasePattern = remembering((phrase) => {
  const pieces = phrase.split(/\s+/).map((piece) => piece.replace(/[^\p{L}\p{M}]/gu, '.'));
  // The last may be the start of a word, and the others are whole.
  const whole = pieces.slice(0, -1).map((piece) => `\\b${piece}\\b[^.?!]{0,${LONGEST_GAP}}`);
  return new RegExp(whole.join('') + pieces.at(-1));
});

/** An instruction starts a sentence or a clause. "Do not touch the glass" and a character's quoted words do not. */
const CLAUSE_START = /(?<=^\s*"?|[.!?,;:>。！？，]\s*)/u.source;

const swapPattern = remembering(
  (words) => new RegExp(`${CLAUSE_START}${words.replace(/[^\p{L}\p{M}]/gu, '.')}(?![\\p{Ll}\\p{M}-])`, 'giu'),
);

/** What can be said and understood in one language. What it lacks is empty, and never another language's. */
export class Wording {
  readonly language: string;
  readonly #entries: Entries;
  readonly #words = new Map<WordsName, string[]>();
  #withoutLines: Wording | undefined;

  constructor(language: string, entries: Entries = new Map()) {
    this.language = language;
    // Labs' files from before there was a goodbye for after a no must still say one.
    const goodbye = entries.get('goodbye');
    this.#entries = goodbye ? new Map([['goodbye after no', goodbye], ...entries]) : entries;
  }

  get missingLines(): LineName[] {
    return LINE_NAMES.filter((name) => !this.#entries.has(name));
  }

  get knowsFeelings(): boolean {
    return this.language !== UNKNOWN_LANGUAGE && EMOTIONS.some((emotion) => this.words(emotion).length > 0);
  }

  /** The same words to understand by, with nothing to say. */
  withoutLines(): Wording {
    const areWords = ([name]: [string, unknown]): boolean => !LINE_NAMES.includes(name as LineName);
    this.#withoutLines ??= new Wording(this.language, new Map([...this.#entries].filter(areWords)));
    return this.#withoutLines;
  }

  line(name: LineName): string {
    return this.#entries.get(name)?.[0] ?? '';
  }

  /** A script's `{hello}` stands for this language's lines of that name. Any other text stands for itself. */
  linesFor(text: string): readonly string[] {
    const name = text.startsWith('{') && LINE_NAMES.find((each) => `{${each}}` === text);
    return name ? (this.#entries.get(name) ?? []) : [text];
  }

  /** The text with "Touch" as "Choose", and so on for each pair of the `for switches` line. */
  forSwitches(text: string): string {
    return (this.#entries.get('for switches') ?? []).flatMap(listIn).reduce((line, pair) => {
      const [from, to] = pair.split('=').map((side) => side.trim());
      if (!from || !to) return line;
      const isSmall = (found: string): boolean => found.charAt(0) === found.charAt(0).toLowerCase();
      return line.replace(swapPattern(from), (found) =>
        isSmall(found) ? to.charAt(0).toLowerCase() + to.slice(1) : to,
      );
    }, text);
  }

  /** By `wordKey`. */
  words(name: WordsName): string[] {
    const words = this.#words.get(name) ?? (this.#entries.get(name) ?? []).flatMap(listIn).map(wordKey);
    this.#words.set(name, words);
    return words;
  }

  isWord(name: WordsName, word: string): boolean {
    return this.words(name).includes(wordKey(word));
  }

  /** `muy triste` is sad. Only the listed words are passed over, as `no triste` is not. */
  emotionOf(answer: string): Emotion | undefined {
    const word = wordKey(answer);
    const exact = EMOTIONS.find((emotion) => this.words(emotion).includes(word));
    const filler = exact ? undefined : this.words('before a feeling').find((each) => word.startsWith(each));
    return filler ? this.emotionOf(word.slice(filler.length)) : exact;
  }

  asksFeelings(question: string): boolean {
    const text = wordKey(question);
    return this.words('feeling questions').some((phrase) => phrasePattern(phrase).test(text));
  }

  /** This language's own word for a feeling, or for yes or no. */
  wordFor(name: Emotion | 'yes' | 'no'): string | undefined {
    return listIn(this.#entries.get(name)?.[0] ?? '')[0];
  }

  /** "Lisa felt sad." Empty where this language has no way to say it. */
  felt(who: string, answer: string): string {
    const emotion = this.emotionOf(answer) ?? emotionMeant(answer);
    const feeling = emotion && this.wordFor(emotion);
    const action = isEnglish(this.language) ? answer : emotion;
    const values: Record<string, string | undefined> = { who, answer, feeling, action: action ?? '' };
    const line = this.line('felt');
    if (line.includes('{feeling}') && !feeling) return '';
    return line
      .replace(/\{(who|answer|feeling|action)\}/g, (_, name: string) => values[name] ?? '')
      .replace(/ ?<>/, '');
  }
}
