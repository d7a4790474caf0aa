/** Words that Flite says wrongly, in its own phones. A vowel ends in 1 where it is stressed, and otherwise in 0. */
const PRONUNCIATIONS: Record<string, string> = {
  hmm: 'hh m m',
};

// Flite spells out a word with no vowel before it looks for it, so such a word goes by another spelling.
const spellingOf = (word: string): string => (/[aeiouy]/.test(word) ? word : `ha${word}a`);

/** The table as a file for `-add_lex`. */
export const LEXICON = Object.entries(PRONUNCIATIONS)
  .map(([word, phones]) => `${spellingOf(word)} : ${phones}\n`)
  .join('');

/** Spells the table's words as the lexicon has them. */
export function respell(text: string): string {
  return text.replace(/[a-z]+/gi, (word) =>
    Object.hasOwn(PRONUNCIATIONS, word.toLowerCase()) ? spellingOf(word.toLowerCase()) : word,
  );
}
