/** What a text's own letters say about how to set it. */

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
/** Scripts that, in practice, mean one language. Kana comes before the characters that Japanese shares. */
const SCRIPTS = Object.entries({
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  ko: /\p{sc=Hangul}/u,
  zh: /\p{sc=Han}/u,
  th: /\p{sc=Thai}/u,
  el: /\p{sc=Greek}/u,
  he: /\p{sc=Hebrew}/u,
});

export function languageOfScript(text: string): string | undefined {
  return SCRIPTS.find(([, script]) => script.test(text))?.[0];
}

/** By most of its words, as an Arabic sentence may begin with a name in Latin letters. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => RIGHT_TO_LEFT.test(word)).length * 2 >= Math.max(1, words.length) ? 'rtl' : 'ltr';
}
