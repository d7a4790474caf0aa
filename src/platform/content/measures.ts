import { quote } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { ENGLISH, isSameLanguage, languageName } from '../../formats/language-tag.ts';

/** What a script's PROBE and ASK lines have in common with the activities that they call. */

export const MAX_TRIALS = 200;

export const QUESTIONNAIRE = 'questionnaire';
/** The bundled assent. It is not named `assent`, so that it never stands in for a lab's own wording that has gone missing. */
export const USUAL_ASSENT = 'usual-assent';

export const ITEM_KINDS = ['choice', 'scale', 'order', 'assent'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** One row of a questionnaire. Rows in different languages may share an id. */
export interface ItemRow {
  id: string;
  kind: ItemKind;
  language?: string;
}

/** An order is asked one pick at a time. Any other item has only a first. */
export const idOfPick = (item: string, pick = 1): string => `${item} ${pick}`;

/** One row for each id: the one in this language, or else the one that names none, or else the first. */
export function itemsIn<Row extends ItemRow>(language: string, rows: readonly Row[]): Row[] {
  return [...groupBy(rows, ({ id }) => id).values()].flatMap(
    (same) =>
      same.find((row) => row.language && isSameLanguage(row.language, language)) ??
      same.find((row) => !row.language) ??
      same.slice(0, 1),
  );
}

/** What the adult is told of the items that a child would not hear in the `spoken` language, if there are any. */
export function untranslatedIn(
  file: string,
  rows: readonly ItemRow[],
  spoken: string,
  child: { language?: string; studyLanguage?: string },
): { text: string; tip: string } | undefined {
  // A row that names no language is in the study's, which matters only for a child who has one of their own.
  const unnamed = child.language ? (child.studyLanguage ?? ENGLISH) : spoken;
  const others = itemsIn(spoken, rows).filter(({ language = unnamed }) => !isSameLanguage(language, spoken));
  if (others.length === 0) return undefined;
  const ids = others.map(({ id }) => id).join(', ');
  const asked = `${others.length === 1 ? 'it is' : 'they are'} asked in ${languageName(others[0]?.language ?? unnamed)}`;
  const text = `The questionnaire ${quote(file)} has no row in ${languageName(spoken)} for ${ids}, so ${asked}.`;
  return { text, tip: 'Add a row with that id and the child’s language.' };
}
