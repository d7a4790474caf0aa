import { quote } from '../core/util/errors.ts';
import { suggestion } from '../core/util/spelling.ts';

/** Languages are kept as BCP 47 tags, however people name them. */

export const ENGLISH = 'en';
export const UNKNOWN_LANGUAGE = 'und';

const CODE = /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i;
const ALIASES = {
  mandarin: 'zh',
  汉语: 'zh',
  普通话: 'zh',
  farsi: 'fa',
  हिंदी: 'hi',
  عربي: 'ar',
  castellano: 'es',
  tagalog: 'fil',
  bengali: 'bn',
};
/** Asking the browser for every language's name takes a tenth of a second, which a start should not wait for. */
const BUNDLED = new Map(
  Object.entries({ english: 'en', spanish: 'es', french: 'fr', german: 'de', portuguese: 'pt', chinese: 'zh' }).flatMap(
    ([name, tag]) =>
      [
        [name, tag],
        [tag, tag],
      ] as const,
  ),
);
const LONGER_TAGS = ['fil', 'yue', 'hmn', 'zh-Hans', 'zh-Hant', 'pt-BR', 'pt-PT', 'es-MX', 'fr-CA', 'en-GB', 'en-US'];

const plain = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
const namerIn = (tag: string): Intl.DisplayNames => new Intl.DisplayNames(tag, { type: 'language', fallback: 'none' });

function canonical(code: string): string | undefined {
  try {
    const locale = new Intl.Locale(code.replaceAll('_', '-'));
    return namerIn(ENGLISH).of(locale.language) ? locale.baseName : undefined;
  } catch {
    return undefined;
  }
}

let tagsByName: Map<string, string> | undefined;

/** Each language by its English name and by its own. */
function knownNames(): Map<string, string> {
  if (tagsByName) return tagsByName;
  const english = namerIn(ENGLISH);
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second)).filter((code) => english.of(code));
  const names = [...codes, ...LONGER_TAGS].flatMap((code) => {
    const tag = new Intl.Locale(code).baseName;
    return [english.of(code), namerIn(tag).of(tag)].flatMap((name) => (name ? [[plain(name), tag] as const] : []));
  });
  tagsByName = new Map([
    ...names.reverse(),
    ...Object.entries(ALIASES).map(([name, tag]) => [plain(name), tag] as const),
  ]);
  return tagsByName;
}

/** `es`, `Spanish` and `español` are all `es`. Undefined for what names no language. */
export function languageTag(text: string): string | undefined {
  const name = plain(text);
  if (name === '' || BUNDLED.has(name)) return BUNDLED.get(name);
  const byCode = CODE.test(name) ? canonical(name) : undefined;
  return byCode ?? knownNames().get(name) ?? knownNames().get(name.replace(/\s*(\(| d[eou] ).*/, ''));
}

/** Why `languageTag` gave nothing. */
export function notALanguage(text: string): string {
  const english = [...new Set(knownNames().values())].map(languageName);
  return `${quote(text)} is not a language.${suggestion(text, english) || ' Give its English name or its code, such as Spanish or es.'}`;
}

export function languageName(tag: string): string {
  return (tag !== UNKNOWN_LANGUAGE && namerIn(ENGLISH).of(tag)) || 'an unknown language';
}

/** Regions share their stories and wording. Scripts, such as the two of Chinese, do not. */
export function isSameLanguage(a: string, b: string): boolean {
  if (a === b || a === UNKNOWN_LANGUAGE || b === UNKNOWN_LANGUAGE) return a === b;
  if (!a.includes('-') && !b.includes('-')) return false;
  const [first, second] = [new Intl.Locale(a).maximize(), new Intl.Locale(b).maximize()];
  return first.language === second.language && first.script === second.script;
}

export function isEnglish(tag: string): boolean {
  return /^en(-|$)/.test(tag);
}
