import { stemOf } from '../../core/messages/names.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { isSameLanguage } from '../../formats/language-tag.ts';
import type { Wording } from '../../platform/content/languages/wording.ts';
import { cardFor, wordsOnCard } from '../../platform/content/questions/cards.ts';
import type { Item } from './measure.ts';
import { type ItemOption, SCALES } from './scales.ts';

/** A questionnaire as one child gets it. */

function typedOption(text: string, wording: Wording): ItemOption {
  const { name, picture = '' } = cardFor({ text, isRight: false }, wording);
  const isWords = wordsOnCard(picture) !== undefined;
  const emotion = isWords ? wording.emotionOf(text) : undefined;
  const label = isWords ? text : stemOf(text).replace(/[_-]+/g, ' ');
  return { name, picture: emotion ? `faces/${emotion}` : picture, label };
}

export function optionsOf({ options, labels }: Item, wording: Wording): ItemOption[] {
  const all =
    typeof options === 'string' ? SCALES[options](wording) : options.map((text) => typedOption(text, wording));
  return all.map((option, index) => ({ ...option, label: labels[index] ?? option.label }));
}

/** One row for each id: the one in this language, or else the one that names none, or else the first. */
export function itemsIn(language: string, rows: readonly Item[]): Item[] {
  return [...groupBy(rows, ({ id }) => id).values()].flatMap(
    (same) =>
      same.find((row) => row.language && isSameLanguage(row.language, language)) ??
      same.find((row) => !row.language) ??
      same.slice(0, 1),
  );
}
