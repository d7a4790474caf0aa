import { exactPattern, typedPattern, withoutAccents } from './name-patterns.ts';
import { columnKey, PLACEHOLDER_OF } from './roster-columns.ts';

/** A child's names by their placeholders, such as `child-name`. They are filled in only to be spoken or shown. */
export type Names = Record<string, string>;

const PLACEHOLDER = /\[([^[\]]*)\]/g;

/** The placeholder that `[Name]`, `[child-name]` or `[favourite toy]` stands for. */
export function placeholderKey(text: string): string {
  const key = columnKey(text);
  if (key === 'child_name' || key === 'guardian_name') return key.replace('_', '-');
  return Object.hasOwn(PLACEHOLDER_OF, key) ? (PLACEHOLDER_OF[key] ?? key) : key;
}

/** A placeholder with no value stays as it is. */
export function fillPlaceholders(text: string, values: Record<string, string>): string {
  return text.replace(PLACEHOLDER, (whole, inner: string) => {
    const key = placeholderKey(inner);
    return Object.hasOwn(values, key) ? (values[key] ?? whole) : whole;
  });
}

/** "Sam" is hidden as well as "Sam Lee", but "your" is not for "your dad". */
function partsOf(name: string): string[] {
  return name.split(/\s+/).filter((part) => /^\p{Lu}\p{L}/u.test(part) && !/^(Mrs?|Ms|Miss|Dr)\.?$/.test(part));
}

/** As the roster has it, in capitals, and with a capital for each word. */
function capitalisedForms(name: string): string[] {
  return [name, name.toUpperCase(), name.replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase())];
}

/** Hides anyone on the roster. A name needs its capital, so that another child called Will takes no word out of a note. */
export function hideOtherNames(text: string, cells: readonly string[]): string {
  const isName = (cell: string): boolean => /^[\p{Lu}\p{Lo}]\S*( [\p{Lu}\p{Lo}]\S*){0,3}$/u.test(cell);
  const names = cells.flatMap((cell) => cell.split(/\s*[,;&]\s*| and /)).filter(isName);
  const plainText = withoutAccents(text);
  const forms = [...new Set(names.flatMap((name) => [name, ...partsOf(name)]).flatMap(capitalisedForms))].filter(
    (form) => form.length > 1 && plainText.includes(withoutAccents(form)),
  );
  forms.sort((a, b) => b.length - a.length);
  return forms.length === 0 ? text : text.replace(new RegExp(forms.map(typedPattern).join('|'), 'gu'), '[someone]');
}

/** The name as a whole word, with its capitals. */
export function replaceName(text: string, name: string, replacement: string): string {
  return name === '' ? text : text.replace(new RegExp(exactPattern(name), 'gu'), () => replacement);
}

/** The child's and the guardian's names and their parts, longest first, each with its placeholder. */
export function formsOf(names: Names): { key: string; form: string }[] {
  const forms = Object.values(PLACEHOLDER_OF).flatMap((key) => {
    const name = names[key] ?? '';
    return name === '' ? [] : [name, ...partsOf(name)].map((form) => ({ key, form }));
  });
  return forms.sort((a, b) => b.form.length - a.form.length);
}

/**
 * Puts the placeholders back where an adult has typed, or a controller has sent, the child's or the guardian's name.
 * Text that will be read out again must `matchCase` and accents, or a child called Will would change its words.
 * `as` takes the place of the placeholders.
 */
export function hideNames(text: string, names: Names, { matchCase = false, as = '' } = {}): string {
  const forms = formsOf(names);
  if (forms.length === 0) return text;
  const patterns = forms.map(({ form }) => (matchCase ? exactPattern : typedPattern)(form));
  return text.replace(new RegExp(patterns.join('|'), matchCase ? 'gu' : 'giu'), (...match: (string | undefined)[]) => {
    return as || `[${forms.find((_, index) => match[index + 1] !== undefined)?.key}]`;
  });
}
