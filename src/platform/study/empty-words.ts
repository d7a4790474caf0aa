import { sameWord } from './check-cells.ts';
import { cellOf, type Roster } from './roster.ts';
import type { Entrant } from './roster-edits.ts';
import { isSupport } from './supports.ts';
import { currentName } from './tag-names.ts';

/** The words that R, Excel, SPSS, Stata and pandas write for a cell that is empty, and that people type for "not yet". */

/** Excel's #N/A and its pivot tables' (blank), in the languages that it is sold in. */
const EXCEL =
  /^#(N\/A( N\/A)?|NA|NV|N\/[DB]|I\/T|SAKNAS|PUUTTUU|Н\/Д|Δ\/Υ|BRAK|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI|NEDOSTUPNÝ|NULL?|NULO|NULLO|LEEG|ПУСТО)!?$|^\((blank|empty|leer|vide|en blanco|vacío|vazio|em branco|vuoto|leeg|tom|tomt|tyhjä|puste|пусто|空白)\)$/iu;
/** Signs that are never a name or an answer, in capitals or not. */
const SIGNS =
  /^(<NA>|n\/a|n\.a\.|k\.\s?A\.|NA_(character|integer|real|complex)_|(np|pd)\.(nan|NA|NaT)|-NaN|-?1\.#(IND|QNAN)|\$?sysmis|\\N|\.[a-z]?|[-–—])$/i;
/** Words that count only in the programs' own capitals, as Na, Nan and Nat are children's names. */
const WORDS = /^(NA|NaN|nan|NaT|None|NULL|null)$/;
/** Where a cell is a choice or a setting, a word for empty in another case and SPSS's usual codes are empty too. */
const IN_SETTINGS = /^(na|nan|null|missing|-9+|-88|-77|999+)(\.0+)?$/i;
/** What people type in a name or a setting that is still to be filled in. */
const PLACEHOLDER =
  /^([?？¿.…_–—-]+|t\.?b\.?[acd]\.?|to be \p{L}+ed|pending|un(assigned|allocated|decided)|not (yet|(yet )?(known|assigned|allocated|randomi[sz]ed)( yet)?))$/iu;
/** Words for a child who has left. Such a child must not be allocated, and the word must not become a condition. */
const HAS_LEFT = /^(withdr[ae]wn?|excluded|drop(ped)?[ -]?out|ineligible)$/i;

const NAME_COLUMNS = ['name', 'guardian'];
const SETTING_COLUMNS = ['condition', 'phase', 'stratum', 'level', 'hold_level', 'language'];

const isEmptyWord = (text: string): boolean => EXCEL.test(text) || SIGNS.test(text) || WORDS.test(text);

/** `nan` beside `mum` and `dad` is a grandmother, and `NA` beside `BO` is a child, unless the file uses it elsewhere. */
function isWrittenLikeOtherNames(word: string, column: string, entrants: readonly Entrant[]): boolean {
  if (word !== 'nan' && word !== 'NA') return false;
  const inItsCase = (text: string): string => (word === 'NA' ? text.toUpperCase() : text.toLowerCase());
  const names = entrants
    .map((entrant) => cellOf(entrant, column))
    .filter((text) => /\p{Cased}/u.test(text) && !isEmptyWord(text));
  const isElsewhere = entrants.some(({ cells }) =>
    Object.entries(cells).some(([other, text]) => other !== column && text === word),
  );
  return !isElsewhere && names.length > 0 && names.every((name) => name === inItsCase(name));
}

/** Among capitalised conditions, `None` may be the control group, and a wrong guess would allocate its children. */
function refuseDoubtfulConditions(entrants: readonly Entrant[]): void {
  const conditions = entrants.map((entrant) => cellOf(entrant, 'condition'));
  const left = conditions.findIndex((text) => HAS_LEFT.test(text));
  if (left >= 0)
    throw new Error(
      `${entrants[left]?.place}: "${conditions[left]}" may be a condition, or may mean that the child has left. Delete the row, or list the study’s conditions first.`,
    );
  const place = entrants[conditions.indexOf('None')]?.place;
  if (place && conditions.some((text) => /^\p{Lu}/u.test(text) && !isEmptyWord(text)))
    throw new Error(
      `${place}: "None" may be a condition, or may mean that the cell is empty. List the study’s conditions first, then import the file again.`,
    );
}

/** A file's rows with its words for "empty" made empty. `tell` hears which words they were. */
export function withoutEmptyWords(
  entrants: readonly Entrant[],
  { setup, children }: Roster,
  tell: (text: string) => void,
): Entrant[] {
  if (setup.conditions.length === 0) refuseDoubtfulConditions(entrants);
  const listed = [...setup.conditions, ...setup.phases];
  const judge = (column: string, text: string): boolean => {
    if (NAME_COLUMNS.includes(column))
      return PLACEHOLDER.test(text) || (isEmptyWord(text) && !isWrittenLikeOtherNames(text, column, entrants));
    const isSetting = SETTING_COLUMNS.includes(column) || isSupport(column);
    // As a stratum, `unknown` is a group like any other.
    const isUnset =
      IN_SETTINGS.test(text) || PLACEHOLDER.test(text) || (column !== 'stratum' && /^unknown$/i.test(text));
    if (!isEmptyWord(text) && !(isSetting && isUnset)) return false;
    const tags =
      column === 'condition' ? setup.conditions : column === 'phase' ? setup.phases : isSetting ? [] : listed;
    return !tags.some((tag) => sameWord(tag, currentName(setup, text)));
  };
  const verdicts = new Map<string, boolean>();
  const emptied = new Map<string, Set<string>>();
  const read = (column: string, text: string): string => {
    const key = `${column} ${text}`;
    if (!verdicts.has(key)) verdicts.set(key, judge(column, text));
    if (!verdicts.get(key)) return text;
    if (!/^[-–—]$/.test(text)) emptied.set(text, (emptied.get(text) ?? new Set()).add(column));
    return '';
  };
  const rows = entrants.map(({ participant, cells, place }) => ({
    participant: isEmptyWord(participant) && !children.has(participant) ? '' : participant,
    cells: Object.fromEntries(Object.entries(cells).map(([column, text]) => [column, read(column, text)])),
    place,
  }));
  const words = [...emptied].map(([word, columns]) => `"${word}" in ${[...columns].join(', ')}`);
  if (words.length > 0) tell(`Read as empty: ${words.join('; ')}.`);
  return rows.filter(({ participant, cells }) => participant !== '' || Object.values(cells).some(Boolean));
}
