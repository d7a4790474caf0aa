/** Words that Flite says wrongly, in its own phones. A vowel ends in 1 where it is stressed, and otherwise in 0. */
const PRONUNCIATIONS: Record<string, string> = {
  // In the bundled lines.
  amira: 'ax0 m iy1 r ax0',
  grandma: 'g r ae1 n d m aa1',
  hmm: 'hh m m',
  imani: 'ih0 m aa1 n iy0',
  lucia: 'l uw0 s iy1 ax0',
  malik: 'm ax0 l iy1 k',
  mei: 'm ey1',
  nina: 'n iy1 n ax0',
  okafor: 'ow0 k aa1 f ao0 r',
  priya: 'p r iy1 y ax0',
  toucan: 't uw1 k ae1 n',
  // Likely in a roster, or in a lab's own story.
  aisha: 'aa0 iy1 sh ax0',
  ayesha: 'aa0 iy1 sh ax0',
  fatima: 'f aa1 t ih0 m ax0',
  hijab: 'hh ih0 jh aa1 b',
  ines: 'iy0 n eh1 s',
  isla: 'ay1 l ax0',
  niamh: 'n iy1 v',
  shh: 'sh sh',
  siobhan: 'sh ih0 v ao1 n',
  sofie: 's ow1 f iy0',
  zara: 'z aa1 r ax0',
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
