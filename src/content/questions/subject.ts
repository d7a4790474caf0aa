import { remembering } from '../../util/remember.ts';
import type { QuestionDraft } from './question-kind.ts';

// Chinese, Arabic and other scripts with no capitals join a name to the words around it.
const NO_CASED_BEFORE = '(?<![\\p{Lu}\\p{Ll}])';
const NO_CASED_AFTER = '(?![\\p{Lu}\\p{Ll}])';

const asPattern = remembering((name) => name.replace(/[^\p{L}\p{M}\p{N} ]/gu, '.'));
const wholeWordPattern = remembering((names) => new RegExp(`${NO_CASED_BEFORE}(${names})${NO_CASED_AFTER}`, 'iu'));

function firstNamed({ text, characters }: QuestionDraft, asWholeWord: boolean): string | undefined {
  if (characters.length === 0) return undefined;
  const longestFirst = [...characters].sort((a, b) => b.length - a.length);
  const names = longestFirst.map(asPattern).join('|');
  const pattern = asWholeWord ? wholeWordPattern(names) : new RegExp(`${NO_CASED_BEFORE}(${names})`, 'u');
  const match = pattern.exec(text)?.[1];
  return longestFirst.find((name) => name.toLowerCase() === match?.toLowerCase()) ?? match;
}

/** The first of the characters that a question names. */
export function namedCharacter(draft: QuestionDraft): string | undefined {
  return firstNamed(draft, true);
}

/** Whose faces answer a question, by a guess where it names nobody. */
export function subjectOf(draft: QuestionDraft): string {
  const capitalised = draft.text.match(/\p{Lu}\p{L}*/gu)?.[1];
  return namedCharacter(draft) || firstNamed(draft, false) || capitalised || draft.characters[0] || 'Someone';
}

/** `Mrs. Lee` and `sad` give `mrs_lee_sad`. */
export function faceName(subject: string, feeling: string): string {
  const who = subject
    .toLowerCase()
    .replace(/['’./\\]/g, '')
    .replaceAll(' ', '_');
  return `${who}_${feeling.toLowerCase()}`;
}
