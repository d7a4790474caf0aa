import { type Alphabet, alphabetsOf, type Region } from './alphabets.ts';

/** How surprising some words would be as real text, in bits. Of two readings of the same bytes, the cheaper is likelier. */

const COST = {
  /** A two-byte encoding may swallow an ASCII byte, so those are not free. */
  ascii: 4.5,
  foreignLatin: 14,
  foreignLetter: 19,
  vowelMark: 9,
  unlikelySpelling: 7,
  notText: 32,
};

const VOWEL = '[aeiouyà-æè-ïò-öø-ýÿāăąēėęěīįıőœūůűųơư]';
const ODD_CONSONANT = '[çðñþßćčďđğģķļľłńņňřśşšţťźżž]';
const CONSONANT = '[b-df-hj-np-tv-xz]';
const CJK = '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}]';

/** What is odd in any language, and what each case of it costs. The last two are signs where they belong. */
const ODDITIES: [RegExp, number][] = [
  [/\p{Ll}\p{Lu}/gu, 10],
  [/\p{Lu}\p{Lu}\p{Ll}/gu, 8],
  [/\p{Lu}(?=\p{Lu})/gu, 1],
  [/\s\p{Lu}/gu, 1],
  [new RegExp(`[a-z](?=${CJK})|${CJK}(?=[a-z])`, 'giu'), 8],
  [
    new RegExp(`\\p{sc=Latn}(?=(?!${CJK})[^\\p{sc=Latn}\\P{L}])|(?!${CJK})[^\\p{sc=Latn}\\P{L}](?=\\p{sc=Latn})`, 'gu'),
    11,
  ],
  [/[À-ÖØ-öø-ſ](?=[À-ÖØ-öø-ſ]{2})/g, 4],
  [/[^\p{L}\p{M}]\p{M}|\p{sc=Latn}(?=\p{M})[\p{scx=Arab}\p{scx=Hebr}\p{scx=Thai}]/gu, 10],
  [new RegExp(`${CONSONANT}${ODD_CONSONANT}(?=${CONSONANT})`, 'giu'), 4],
  [new RegExp(`\\s(?=\\p{L}*${ODD_CONSONANT})(?:${CONSONANT}|${ODD_CONSONANT})+(?=\\s)`, 'giu'), 5],
  [new RegExp(`${VOWEL}(?![a-z])${VOWEL}(?=${VOWEL})`, 'giu'), 4],
  // Signs keep to their own side of a word.
  [/\p{L}[‘„‚¿¡]|[\p{L}\p{M}][“”«»](?=\p{L})|\s’\p{L}|\s”\p{L}|\s…\p{L}/gu, 8],
  [/\p{L}[–—…\u00a0](?=\p{L})/gu, 2],
  [/\p{L}(?=[¢-©¬-´¶-¹¼-¾×÷†‡•‰€™‹›№])|[¢-©¬-´¶-¹¼-¾×÷†‡•‰€™‹›№](?=\p{L})/gu, 7],
  [/[ºª](?=\p{L})|\p{L}{2}[ºª]/gu, 7],
  [/n’t\s|[a-z]’(s|ll|re|ve)\s|\sI’[md]\s|[a-z]…\s/g, -5],
  [/[£€]\d|\d[€°ºª]/g, -12],
];

const SIGNS: [RegExp, number][] = [
  [/[’，。、]/, 5],
  [/[“”«»¿¡،؟！？：「」]/, 7],
  [/[‘„–—…\u00a0؛\u3000-\u301c・！-～]/, 9],
  [/[€£°ºª©®™•·§½×´№‚׳״\u200c\u200e\u200f]/, 12],
  [/\p{M}/u, COST.vowelMark],
  [/[\p{Cc}\p{Co}\p{Cn}\ufffd]/u, COST.notText],
  [/(?![ƒµ])\p{sc=Latn}/u, COST.foreignLatin],
  [/\p{L}/u, COST.foreignLetter],
];
const OTHER_SIGN = 19;

const countOf = (text: string, pattern: RegExp | undefined): number => (pattern && text.match(pattern)?.length) || 0;

function costInAnyLanguage(character: string): number {
  if (character < '\x80') return COST.ascii;
  return SIGNS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_SIGN;
}

/** `words` has a space before and after each. They are taken to be in whichever language of the regions suits them best. */
export function surprise(words: string, regions: readonly Region[]): number {
  const text = words.normalize('NFC');
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  const characters = [...counts].map(([character, count]) => ({
    letter: character === 'İ' ? character : character.toLowerCase(),
    count,
    otherwise: costInAnyLanguage(character),
  }));
  const lowerCase = text.toLowerCase().replace(/[\0-@[-`{-\x7f’“”„«»…]/g, ' ');
  const inLanguage = ({ costs, unlikely, rarity }: Alphabet): number =>
    characters.reduce((sum, { letter, count, otherwise }) => sum + count * (costs.get(letter) ?? otherwise), rarity) +
    countOf(lowerCase, unlikely) * COST.unlikelySpelling;
  const oddities = ODDITIES.reduce((sum, [pattern, cost]) => sum + countOf(text, pattern) * cost, 0);
  return oddities + Math.min(...regions.flatMap(alphabetsOf).map(inLanguage));
}
