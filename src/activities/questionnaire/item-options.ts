import { stemOf } from '../../core/messages/names.ts';
import type { Wording } from '../../platform/content/languages/wording.ts';
import { cardFor, wordsOnCard } from '../../platform/content/questions/cards.ts';
import type { Item } from './item.ts';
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
