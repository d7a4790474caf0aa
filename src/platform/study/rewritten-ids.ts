/** Finds an id that is another id as a spreadsheet rewrites it: `144.0` for `144`, `12-Mar` for `3-12`. */

const HABITS = {
  zeros: 'A spreadsheet drops the zeros at the start of a number.',
  number: 'A spreadsheet rewrites an id as a number, with decimals, separators or an exponent.',
  date: 'A spreadsheet rewrites such an id as a date or a time.',
};
export const KEEP_IDS_AS_TEXT = 'Format the id column as text, and type the ids again.';

/** What a spreadsheet could make of an id, and what the id stands for if a spreadsheet wrote it. */
interface Readings {
  becomes: string[];
  shows: string[];
}

const NO_READINGS: Readings = { becomes: [], shows: [] };
const EXCEL_DIGITS = 15;
const LOCALES = 'en de fr es it pt nl sv da nb fi pl cs hu ro tr el ru uk he ar id'.split(' ');
/** Excel's spellings that browsers do not have. */
const EXCEL_MONTHS = { mrz: 3, фев: 2, мар: 3, июн: 6, июл: 7, сен: 9, ноя: 11 };
/** Excel counts days from the end of 1899. These are the years 2000 to 2050. */
const SERIAL_DAYS = { first: 36_526, last: 54_789, of1970: 25_569 };
const DAY_MS = 86_400_000;

let monthNames: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  monthNames ??= new Map([
    ...Object.entries(EXCEL_MONTHS),
    ...LOCALES.toReversed().flatMap((locale) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, index): [string, number] => [
          format
            .format(Date.UTC(2001, index, 15))
            .toLowerCase()
            .replace('.', ''),
          index + 1,
        ]);
      }),
    ),
  ]);
  return monthNames.get(word.toLowerCase());
}

/** The values of a text as a number. `1,000` has two, as the comma is the decimal sign in half the world. */
function numbersIn(text: string): string[] {
  const [, whole, decimals = '', exponent] = /^\+?(\d+)(?:[.,](\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  const grouped = /^([1-9]\d{0,2}(?:([,. '’])\d{2,3})?(?:[,. '’]\d{2,3})*[,. '’]\d{3})(?:[.,]0{1,2})?$/.exec(text)?.[1];
  const values = grouped ? [grouped.replace(/\D/g, '')] : [];
  if (whole === undefined) return values;
  if (exponent) return [String(Number(`${whole}.${decimals}e${exponent}`))];
  return [...values, `${BigInt(whole)}.${decimals}`.replace(/\.?0*$/, '')];
}

function asNumber(id: string): Readings {
  const values = numbersIn(id);
  const exact = values.map((value) => `number ${value}`);
  const rounded = (value: string, digits: number): string => `number about ${Number(value).toExponential(digits)}`;
  const becomes = values.flatMap((value) => [
    ...[2, 3, 4, 5].map((digits) => rounded(value, digits)),
    `number ${/^\d+$/.test(value) ? value.slice(0, EXCEL_DIGITS).padEnd(value.length, '0') : value}`,
  ]);
  // A person writes 2E1, and a spreadsheet 2E+01.
  if (/\de\d/i.test(id)) return { becomes: [...exact, ...becomes], shows: [] };
  const decimals = /[.,](\d+)e/i.exec(id)?.[1];
  const shows = decimals ? values.map((value) => rounded(value, decimals.length)) : [];
  return { becomes: [...exact, ...becomes], shows: [...exact, ...shows] };
}

/** A month with a day, or with a year's last two digits, is all that a short id keeps as a date. */
const monthAnd = (month: number, other: number): string[] =>
  month >= 1 && month <= 12 ? [`date ${month} ${other % 100}`] : [];

function fullDates(orders: number[][]): Readings {
  const real = orders.filter(([, month = 0, day = 0]) => month >= 1 && month <= 12 && day >= 1 && day <= 31);
  const becomes = real.map(([year = 0, month, day]) => `date ${year % 100} ${month} ${day}`);
  const short = real.flatMap(([year = 0, month = 0, day = 0]) => [
    ...monthAnd(month, day),
    ...(day === 1 ? monthAnd(month, year) : []),
  ]);
  return { becomes, shows: [...becomes, ...short] };
}

function asSerialDay(id: string): Readings {
  const days = Number(/^(\d{5})([.,]0+)?$/.exec(id)?.[1]);
  if (!(days >= SERIAL_DAYS.first && days <= SERIAL_DAYS.last)) return NO_READINGS;
  const date = new Date((days - SERIAL_DAYS.of1970) * DAY_MS);
  return { becomes: [], shows: fullDates([[date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]]).shows };
}

function asDate(id: string): Readings {
  const [, hours, minutes, seconds] = /^(\d{1,2}):(\d{1,2})(:00(?: ?[AP]M)?)?$/i.exec(id) ?? [];
  const time = [`date at ${Number(hours)}:${Number(minutes)}`];
  if (hours) return { becomes: time, shows: seconds ? time : [] };
  const text = id.replace(/[ T](00?|12):00(:00(\.0+)?)?( ?AM|Z)?$/i, '');
  const eastern = /^(?:(\d+)[年년] ?)?(\d+)[月월] ?(?:(\d+)[日일])?$/.exec(text);
  const parts = eastern?.slice(1).filter(Boolean) ?? text.split(/[-/. ,]+|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/u);
  const numbers = parts.filter((part) => /^\d{1,2}$|^\d{4}$/.test(part)).map(Number);
  const [word, ...more] = parts.filter((part) => /^[\p{L}\p{M}]{3,}$/u.test(part));
  if (more.length > 0 || numbers.length + (word ? 1 : 0) < parts.filter(Boolean).length) return NO_READINGS;
  const [a = 0, b = 0, c = 0] = numbers;
  if (word) {
    const month = numbers.length > 0 && monthNamed(word);
    if (!month) return NO_READINGS;
    if (numbers.length > 1) return fullDates([a > 31 ? [a, month, b] : [b, month, a]]);
    // A spreadsheet writes 12-Mar or Mar-12, and never MAR12.
    const isWritten = /[-/. ]/.test(text) && (word !== word.toUpperCase() || /^\d/.test(text));
    return { becomes: monthAnd(month, a), shows: isWritten ? monthAnd(month, a) : [] };
  }
  if (numbers.length === 2) {
    if (!eastern) return { becomes: [...monthAnd(a, b), ...monthAnd(b, a)], shows: [] };
    const keys = eastern[1] ? monthAnd(b, a) : monthAnd(a, b);
    return { becomes: keys, shows: keys };
  }
  if (numbers.length !== 3) return NO_READINGS;
  const yearLast = [
    [c, b, a],
    [c, a, b],
  ];
  const dates = fullDates(a > 31 ? [[a, b, c]] : c > 31 ? yearLast : [...yearLast, [a, b, c]]);
  // 1-2-3 is more likely a site, a family and a child.
  const isWritten = a > 999 || c > 999 || /^\d+\/\d+\/\d\d$|^\d\d[-.]\d\d[-.]\d\d$/.test(text);
  return isWritten ? dates : { becomes: dates.becomes, shows: [] };
}

function readingsOf(given: string): Readings {
  const id = given.normalize('NFKC');
  const all = [asNumber(id), asDate(id), asSerialDay(id)];
  return { becomes: all.flatMap(({ becomes }) => becomes), shows: all.flatMap(({ shows }) => shows) };
}

/** Ids of one pattern, such as `01.02.03` and `02.01.03`, were written by one hand, so neither is the other as a date. */
const patternOf = (id: string): string => id.replace(/\d{4}/g, '#').replace(/\d+/g, '9');

/** Excel shows a number of over 11 digits as `1.23457E+11`, and saves only the digits that it shows. */
export const hasLostDigits = (id: string): boolean => /^\d[.,]\d+E\+(1[1-9]|[2-9]\d)$/i.test(id);

/** Whether it has a form that spreadsheets write and people seldom choose for an id. */
export function looksRewritten(id: string): boolean {
  return /^\d+[.,]0$|^[\d.,]+e\+\d+$/i.test(id) || (/\p{Ll}/u.test(id) && asDate(id).shows.length > 0);
}

/** Some ids, among which to look for the one that another was rewritten from, or into. */
export class RewrittenIds {
  readonly #byKey = { becomes: new Map<string, string[]>(), shows: new Map<string, string[]>() };

  constructor(ids: Iterable<string> = []) {
    for (const id of ids) this.add(id);
  }

  add(id: string): void {
    const readings = readingsOf(id);
    for (const side of ['becomes', 'shows'] as const)
      for (const key of readings[side]) {
        const ids = this.#byKey[side].get(key) ?? [];
        ids.push(id);
        this.#byKey[side].set(key, ids);
      }
  }

  /** `habit` is a sentence on what the spreadsheet did. */
  find(id: string): { other: string; habit: string } | undefined {
    const { becomes, shows } = readingsOf(id);
    const sides = [
      [shows, this.#byKey.becomes],
      [becomes, this.#byKey.shows],
    ] as const;
    for (const [keys, known] of sides)
      for (const key of keys) {
        const isDate = key.startsWith('date');
        const other = known.get(key)?.find((each) => each !== id && !(isDate && patternOf(each) === patternOf(id)));
        if (other === undefined) continue;
        const isOfZeros = /^\d+$/.test(id + other) && id.length !== other.length;
        return { other, habit: HABITS[isDate ? 'date' : isOfZeros ? 'zeros' : 'number'] };
      }
    return undefined;
  }
}
