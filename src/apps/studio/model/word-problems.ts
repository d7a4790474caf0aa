import { unsaidIn } from '../../../platform/check/unsaid-text.ts';
import { sentencesOf } from '../../../platform/content/sentences.ts';
import { hideOtherNames, type Names } from '../../../platform/study/names.ts';
import type { Draft } from './draft.ts';
import { doubtsIn, textsOf } from './draft-names.ts';
import type { FieldProblem } from './field-problem.ts';
import { searchFor, usesIn } from './name-uses.ts';
import { isAlsoWord } from './word-names.ts';
import type { Field } from './write-sheet.ts';

/** Problems with a draft's words: names that would reach the records, and text that would not be said. */

const answersOf = ({ levels }: Draft): [Field, string][] =>
  levels.flatMap(({ level, questions }) =>
    questions.flatMap(({ answers }, question) =>
      answers.map(({ text }): [Field, string] => [{ name: 'answers', level, question }, text]),
    ),
  );

/** `names` are those of the story's child. An answer's card cannot have a placeholder. */
export function ownNameProblems(draft: Draft, names: Names): FieldProblem[] {
  const search = searchFor(names);
  const doubts = doubtsIn(draft, search).map(
    ([field, doubt]): FieldProblem => ({
      ...field,
      severity: 'error',
      message: `Is “${doubt.typed}” the name here? ${doubt.id}`,
      doubt,
    }),
  );
  const onCards = answersOf(draft).flatMap(([field, text]) =>
    usesIn(text, search)
      .filter(({ verdict }) => verdict !== 'word')
      .map(
        ({ name, verdict }): FieldProblem => ({
          ...field,
          severity: verdict === 'name' && !isAlsoWord(name) ? 'error' : 'warning',
          message: `${name} is on the roster, and an answer’s words go into the records. Use a photo or another word, such as “me”.`,
        }),
      ),
  );
  return [...doubts, ...onCards];
}

const wordsOf = (draft: Draft): [Field, string][] => [...textsOf(draft), ...answersOf(draft)];

/**
 * `hidden` has its own child's names hidden. `cells` are the roster's other private cells. A sentence of the `bundled`
 * story that it was made from is about no real child.
 */
export function otherNameProblems(hidden: Draft, cells: string[], bundled?: Draft): FieldProblem[] {
  const given = new Set(bundled && wordsOf(bundled).flatMap(([, text]) => sentencesOf(text)));
  const authorsPart = (text: string): string =>
    bundled
      ? sentencesOf(text)
          .filter((sentence) => !given.has(sentence))
          .join(' ')
      : text;
  const texts = wordsOf(hidden).map(([field, text]): [Field, string] => [field, authorsPart(text)]);
  const all = texts.map(([, text]) => text).join(' ');
  const present = cells.filter((cell) => hideOtherNames(all, [cell]) !== all);
  const isIn = (text: string, cell: string): boolean => {
    const uses = usesIn(text, searchFor({ 'child-name': cell }));
    return (
      hideOtherNames(text, [cell]) !== text && (uses.length === 0 || uses.some(({ verdict }) => verdict !== 'word'))
    );
  };
  return texts.flatMap(([field, text]): FieldProblem[] => {
    const cell = present.find((each) => isIn(text, each));
    const cure =
      hidden.onlyFor.length === 0 && field.name !== 'answers'
        ? 'If the story is about this child, choose them under “Who hears it”.'
        : 'If it is them, use another word.';
    const message = `${cell} is on the roster, and a story’s words go into the records. ${cure}`;
    return cell ? [{ ...field, severity: 'warning', message }] : [];
  });
}

/** `columns` are the roster's own. */
export function unsaidProblems(draft: Draft, columns: string[]): FieldProblem[] {
  return textsOf(draft)
    .filter(([{ name }]) => name !== 'title')
    .flatMap(([field, text]) =>
      unsaidIn(text, columns).map(({ message }): FieldProblem => ({ ...field, severity: 'warning', message })),
    );
}
