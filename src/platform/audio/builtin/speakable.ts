/** Flite reads only ASCII, and guesses badly at some of that. */

/** A word of the text, from one character up to another, and what Flite is given for it. */
export interface SpeakableWord {
  from: number;
  to: number;
  say: string;
}

/** What has no accent to take off. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'th',
  þ: 'th',
  ı: 'i',
  '⁄': '/',
  '−': '-',
  '‐': '-',
  '&': ' and ',
  '%': ' percent',
  '×': ' times ',
  '÷': ' divided by ',
  '°': ' degrees ',
};
const CURRENCIES: Record<string, string> = { '£': 'pound', '€': 'euro' };
const SAYS_SOMETHING = /[a-z\d+=]/i;

function plainly(word: string): string {
  return (
    word
      .replace(/[’‘ʼ`´]/g, "'")
      .replace(/(?<=\d)(?=[¼-¾])/g, ' and ')
      .normalize('NFKD')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .replace(/([£€])(\d+(?:[.,]\d+)*)/g, (_, sign, sum) => `${sum} ${CURRENCIES[sign]}${sum === '1' ? '' : 's'}`)
      // Flite knows Mr, Mrs and Dr, and spells this one out.
      .replace(/\bMs\b\.?/g, 'Miz')
      .replace(/#(?=\d)/g, 'number ')
      .replace(/(?<=\d)–(?=\d)/g, ' to ')
      .replace(/[—–]|\.{2,}|--+/g, ', ')
      .replace(/[^\w'.,!?;:$/+=@-]/gu, (character) => PLAIN_FORMS[character.toLowerCase()] ?? ' ')
      .replace(/(?<![a-z])'|'(?![a-z])|_/gi, ' ')
      // A word in capitals is shouted, and not spelt.
      .replace(/\b(?:[A-Z]+'[A-Z]+|[A-Z]{4,})\b/g, (capitals) => capitals.toLowerCase())
      .replace(/ +(?=[.,!?;:])/g, '')
      .replace(/ +/g, ' ')
      .trim()
  );
}

/** The words that can be said. There are none when most are in another script, as the rest would make no sense. */
export function speakableWords(text: string): SpeakableWord[] {
  const words: SpeakableWord[] = [];
  let foreign = 0;
  for (const { 0: word, index: from } of text.matchAll(/[^\s—]+—*|—+/g)) {
    const say = plainly(word);
    const last = words.at(-1);
    if (SAYS_SOMETHING.test(say)) words.push({ from, to: from + word.length, say });
    else if (/\p{L}/u.test(word)) foreign += 1;
    // A mark on its own still makes a pause.
    else if (last && !/[.,!?;:]$/.test(last.say)) last.say += say.replace('-', ',').replace(/[^.,!?;:]/g, '');
  }
  return foreign > words.length ? [] : words;
}
