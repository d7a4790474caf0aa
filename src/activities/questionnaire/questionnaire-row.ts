import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { type Content, PICTURE_FILE } from '../../formats/files/content.ts';
import { ENGLISH, languageTag, notALanguage } from '../../formats/language-tag.ts';
import { tidyItem } from '../../formats/sheets/cell-list.ts';
import type { Heading } from '../../formats/sheets/questionnaire-columns.ts';
import type { RowCells } from '../../formats/sheets/row-cells.ts';
import { FORMULA_ERROR } from '../../formats/sheets/sheet.ts';
import type { Languages } from '../../platform/content/languages/languages.ts';
import { ITEM_KINDS, type ItemKind } from '../../platform/content/measures.ts';
import { hasPicture } from '../../platform/content/questions/cards.ts';
import type { Item } from './item.ts';
import { optionsOf } from './item-options.ts';
import { SCALE_NAMES, scaleNamed } from './scales.ts';

/** One row of a questionnaire, as an item. */

export interface RowSetting {
  content: Content;
  languages: Languages;
  /** -1 for a heading that the sheet lacks. */
  columnOf(heading: Heading): number;
}

const MOST_OPTIONS = 7;
const LONGEST: [Heading, number][] = [
  ['Id', 60],
  ['Wording', 1000],
  ['Options', 1000],
  ['Labels', 1000],
];

type Fault = [where: Heading, message: string];

function optionsIn(row: RowCells, column: number, kind: ItemKind): Item['options'] {
  if (kind === 'assent' && row.text(column) === '') return 'yes/no';
  return scaleNamed(row.text(column)) ?? row.list(column);
}

function faultInOptions(item: Item, { content, languages }: RowSetting): Fault | undefined {
  const { kind, options, labels, language = ENGLISH } = item;
  const shown = optionsOf(item, languages.wording(language));
  const names = shown.map(({ name }) => name.toLowerCase());
  if (kind === 'assent' && String(names) !== 'yes,no')
    return ['Options', 'An assent item is always answered yes or no. Leave its options empty.'];
  if (kind === 'order' && typeof options === 'string')
    return ['Options', 'A scale cannot be put in order. List pictures or words, or change the kind to scale.'];
  if (shown.length < 2 || shown.length > MOST_OPTIONS) {
    const slip = shown.length === 1 ? suggestion(String(options), SCALE_NAMES) : '';
    return [
      'Options',
      `An item needs from 2 to ${MOST_OPTIONS} options, and this has ${shown.length}.${slip} List pictures or words with commas between them, or name a scale: ${SCALE_NAMES.join(', ')}.`,
    ];
  }
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) return ['Options', `${quote(twice)} is among the options twice. Remove or rename one.`];
  const missing = (typeof options === 'string' ? [] : options).find(
    (text, index) => PICTURE_FILE.test(text) && !hasPicture(content, shown[index]?.picture ?? ''),
  );
  if (missing) return ['Options', `The picture ${quote(missing)} is missing. Add it to the folder, or mend its name.`];
  if (labels.length > 0 && labels.length !== shown.length)
    return ['Labels', `There are ${shown.length} options, and labels for ${labels.length}. Give one label for each.`];
  return undefined;
}

function faultInCells(text: (heading: Heading) => string): Fault | undefined {
  for (const [heading, most] of LONGEST) {
    if (text(heading).length > most) return [heading, `This is past the limit of ${most} characters. Shorten it.`];
    if (FORMULA_ERROR.test(text(heading)))
      return [heading, `This cell shows the error ${text(heading)}. Mend its formula, or type the words.`];
  }
  if (text('Id') === '') return ['Id', 'This item has no id. Give it a short name for the tables, such as fun.'];
  if (text('Wording') === '') return ['Wording', 'This item has no wording. Write what the child is to be asked.'];
  const language = text('Language');
  return language && !languageTag(language) ? ['Language', notALanguage(language)] : undefined;
}

/** Undefined for a faulty row, which is reported. */
export function itemFrom(row: RowCells, setting: RowSetting): Item | undefined {
  const { columnOf } = setting;
  const text = (heading: Heading): string => row.text(columnOf(heading));
  const refuse = ([heading, message]: Fault): undefined => {
    row.error(columnOf(heading) < 0 ? columnOf('Kind') : columnOf(heading), message);
  };
  const cellFault = faultInCells(text);
  if (cellFault) return refuse(cellFault);
  const kind = ITEM_KINDS.find((each) => each === tidyItem(text('Kind').normalize('NFKC')).toLowerCase());
  if (!kind) {
    const cause = text('Kind') === '' ? 'This item has no kind.' : `${quote(text('Kind'))} is not a kind of item.`;
    return refuse(['Kind', cause + (suggestion(text('Kind'), ITEM_KINDS) || ` Use one of ${ITEM_KINDS.join(', ')}.`)]);
  }
  const item: Item = {
    id: text('Id'),
    wording: text('Wording'),
    kind,
    options: optionsIn(row, columnOf('Options'), kind),
    labels: row.list(columnOf('Labels')),
    language: text('Language') ? languageTag(text('Language')) : undefined,
  };
  const fault = faultInOptions(item, setting);
  return fault ? refuse(fault) : item;
}
