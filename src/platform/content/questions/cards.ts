import { objectNameOf } from '../../../core/messages/names.ts';
import { type Content, type ContentFile, PICTURE_FILE } from '../../../formats/files/content.ts';
import type { Wording } from '../languages/wording.ts';
import type { QuestionOption, TypedAnswer } from './question-kind.ts';

/** The answers that are not faces or scenes: yes and no, pictures, and words. */

const WORD_FOLDER = 'words/';
const NOT_AN_ANSWER = /^graphics\/(ui|toucan|books|faces)\//;

export function yesOrNo(text: string, wording: Wording): 'yes' | 'no' | undefined {
  return (['yes', 'no'] as const).find((word) => wording.isWord(word, text));
}

export function cardFor({ text, isRight }: TypedAnswer, wording: Wording): QuestionOption {
  const word = yesOrNo(text, wording);
  if (word) return { name: word, picture: `answers/${word}`, isRight };
  if (PICTURE_FILE.test(text))
    return { name: objectNameOf(text), picture: /[/\\]/.test(text) ? text : `answers/${text}`, isRight };
  // A slash would part the name like a path. This one only looks the same.
  const name = text.replace(/[/\\]/g, '∕');
  return { name, picture: WORD_FOLDER + name, isRight };
}

/** `words/Say sorry` is a card with those words on it. */
export function wordsOnCard(picture: string): string | undefined {
  return picture.startsWith(WORD_FOLDER) ? picture.slice(WORD_FOLDER.length) : undefined;
}

/** A picture by its name. A word card gives way to a picture that is named by its word. */
export function findPicture(content: Content, name: string): ContentFile | undefined {
  const words = wordsOnCard(name);
  const file = content.picture(name);
  if (file || words === undefined) return file;
  // `3` is a number, and no reason to show page 3 of a book.
  const named = /\p{L}/u.test(words) ? content.picture(`answers/${words}`) : undefined;
  return named && !NOT_AN_ANSWER.test(named.path) ? named : undefined;
}

export function hasPicture(content: Content, name: string): boolean {
  return findPicture(content, name) !== undefined;
}
