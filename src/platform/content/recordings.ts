import { stemOf } from '../../core/messages/names.ts';
import { type Content, type ContentFile, folderOf, type Layer, SOUND_FILE } from '../../formats/files/content.ts';
import { SHEET_FILE } from '../../formats/files/file-kinds.ts';
import { isHeldRecording, isInStudio } from '../../formats/files/studio-folder.ts';

/** Finds the recording that is named after some words. */

export const SPEECH_FOLDER = /^(audio\/|studio\/)?speech\//i;

const APOSTROPHES = /['’‘ʼ`´]/g;
// The joiner that Persian writes inside a word is left, to count as a hyphen.
const UNSEEN = /(?!\u200c)\p{DI}|(?<=i)\u0307/gu;
const UNSPACED = '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]';
const NEEDLESS_HYPHEN = new RegExp(`-(?=${UNSPACED})|(?<=${UNSPACED})-`, 'gu');
const ONE_WORD = new RegExp(`^(?:(?!${UNSPACED})[\\p{L}\\p{M}\\p{N}])+$`, 'u');
const BEST_FORMAT_FIRST = ['.wav', '.mp3', '.m4a', '.ogg'];

/** The words alone, with their marks: `Hi, Sam!` is `hi-sam`. A line and its file give the same. */
export function recordingName(text: string): string {
  const plain = text.toLowerCase().replace(APOSTROPHES, '').replace(UNSEEN, '').normalize('NFC');
  return (plain.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? []).join('-').replace(NEEDLESS_HYPHEN, '');
}

const verbatim = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFC')
    .replace(/[.\s]+$/, '');

/** The first release took every vowel mark for a gap between words. */
function nameWithoutMarks(text: string): string {
  const words = text
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? '';
}

/** Robots play effects by name, and `dog.wav` must not bark in place of the line "Dog!". */
function isNamedLikeEffect(path: string): boolean {
  const stem = stemOf(path).normalize('NFC');
  return ONE_WORD.test(stem) || (/^audio\//i.test(path) && /^[\w-]+$/.test(stem));
}

/** The sounds of a lab's folder that may stand in for the voice. */
export function recordingsIn(layer: Layer): ContentFile[] {
  const sheetFolders = new Set(layer.filter(({ path }) => SHEET_FILE.test(path)).map(({ path }) => folderOf(path)));
  return layer.filter(
    ({ path }) =>
      SOUND_FILE.test(path) &&
      !isHeldRecording(path) &&
      (SPEECH_FOLDER.test(path) || sheetFolders.has(folderOf(path)) || !isNamedLikeEffect(path)),
  );
}

class Recordings {
  readonly #byName = new Map<string, ContentFile[]>();
  /** The one line that each file named without its marks is played for. */
  readonly #claims = new Map<ContentFile, string>();

  constructor(files: Layer) {
    const rank = ({ path }: ContentFile): number =>
      (isInStudio(path) ? -1 : SPEECH_FOLDER.test(path) ? 0 : 1) * BEST_FORMAT_FIRST.length +
      BEST_FORMAT_FIRST.indexOf(path.slice(-4).toLowerCase());
    for (const file of recordingsIn(files).sort((a, b) => rank(a) - rank(b))) {
      const name = recordingName(stemOf(file.path));
      if (name !== '') this.#byName.set(name, [...(this.#byName.get(name) ?? []), file]);
    }
  }

  find(text: string): ContentFile | undefined {
    if (this.#byName.size === 0) return undefined;
    // Some programs save an apostrophe as `_`, and Turkish has a small I of its own.
    for (const spelling of new Set([text, text.replace(APOSTROPHES, ' '), text.replaceAll('I', 'ı')])) {
      const files = this.#byName.get(recordingName(spelling));
      if (!files) continue;
      const isQuestionOrCry = /[?!？！؟]$/.test(text);
      const exact = isQuestionOrCry && files.find(({ path }) => verbatim(stemOf(path)) === verbatim(text));
      return exact || (files.find(({ path }) => !/[?!？！؟]$/.test(stemOf(path))) ?? files[0]);
    }
    return this.#findWithoutMarks(text);
  }

  #findWithoutMarks(text: string): ContentFile | undefined {
    const old = nameWithoutMarks(text);
    const file = this.#byName
      .get(recordingName(old))
      ?.find(({ path }) => SPEECH_FOLDER.test(path) && verbatim(stemOf(path)) === old);
    // Where no word was broken up, that name is the true name of another line.
    if (!file || old === nameWithoutMarks(text.replace(/\p{M}/gu, ''))) return undefined;
    if (!this.#claims.has(file)) this.#claims.set(file, recordingName(text));
    return this.#claims.get(file) === recordingName(text) ? file : undefined;
  }
}

const indexes = new WeakMap<Content, Recordings[]>();

/** Of the bundled sounds, only those in `audio/speech/` are recordings. */
export function findRecording(content: Content, text: string): ContentFile | undefined {
  const { layers } = content;
  const found =
    indexes.get(content) ??
    layers.map(
      (layer) => new Recordings(layer === layers.at(-1) ? layer.filter(({ path }) => SPEECH_FOLDER.test(path)) : layer),
    );
  indexes.set(content, found);
  return found.map((recordings) => recordings.find(text)).find(Boolean);
}
