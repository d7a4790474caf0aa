import { remembering } from '../../../core/util/remember.ts';
import type { QuestionDraft } from './question-kind.ts';

// Chinese, Arabic and other scripts with no capitals join a name to the words around it.
// Such classes are slow to compile, so they are kept out of the names' own patterns.
const AFTER_CASED = /(?<=[\p{Lu}\p{Ll}])/uy;
const BEFORE_CASED = /(?=[\p{Lu}\p{Ll}])/uy;

const asPattern = (name: string): string => name.replace(/[^\p{L}\p{M}\p{N} ]/gu, '.');
const inAnyCase = remembering((name) => new RegExp(asPattern(name), 'giu'));
const asTyped = remembering((name) => new RegExp(asPattern(name), 'gu'));

function holdsAt(edge: RegExp, text: string, index: number): boolean {
  edge.lastIndex = index;
  return edge.test(text);
}

function findName(name: string, text: string, asWholeWord: boolean): RegExpExecArray | undefined {
  const pattern = asWholeWord ? inAnyCase(name) : asTyped(name);
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match?.[0]; match = pattern.exec(text)) {
    const runsOn = asWholeWord && holdsAt(BEFORE_CASED, text, pattern.lastIndex);
    if (!runsOn && !holdsAt(AFTER_CASED, text, match.index)) return match;
  }
  return undefined;
}

/** Of two that begin together, the longer. */
function firstNamed({ text, characters }: QuestionDraft, asWholeWord: boolean): string | undefined {
  let [found, start] = ['', text.length];
  for (const name of characters) {
    const match = findName(name, text, asWholeWord);
    if (match && (match.index < start || (match.index === start && match[0].length > found.length)))
      [found, start] = [match[0], match.index];
  }
  return found === '' ? undefined : (characters.find((name) => name.toLowerCase() === found.toLowerCase()) ?? found);
}

/** The first of the characters that a question names. */
export function namedCharacter(draft: QuestionDraft): string | undefined {
  return firstNamed(draft, true);
}

/** Whose faces answer a question, by a guess where it names nobody. */
export function subjectOf(draft: QuestionDraft): string {
  const named = namedCharacter(draft) ?? firstNamed(draft, false);
  return named || draft.text.match(/\p{Lu}\p{L}*/gu)?.[1] || draft.characters[0] || 'Someone';
}

/** `Mrs. Lee` and `sad` give `mrs_lee_sad`. */
export function faceName(subject: string, feeling: string): string {
  const who = subject
    .toLowerCase()
    .replace(/['’./\\]/g, '')
    .replaceAll(' ', '_');
  return `${who}_${feeling.toLowerCase()}`;
}

/** Two stories may each have a Mom of their own: in `Story-Kite`, her faces are filed under `kite-mom`. */
export function ownCastName(storyId: string, subject: string): string {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return [...wordsOf(storyId), wordsOf(subject).join('_')].join('-');
}
