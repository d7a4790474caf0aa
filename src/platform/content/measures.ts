import { groupBy } from '../../core/util/group-by.ts';
import { isSameLanguage } from '../../formats/language-tag.ts';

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
