// Some browsers fall silent about 15 seconds into an utterance.
const LONGEST_PIECE_MS = 10_000;
const PAUSE_MS = 500;
const LETTER_MS = 62;
/** A character of these scripts says more than a Latin letter, up to a whole syllable. */
const SLOWER_SCRIPTS: [characters: RegExp, ms: number][] = [
  [/\p{sc=Han}/u, 270],
  [/[\p{sc=Hangul}\p{sc=Ethiopic}]/u, 220],
  [/[\p{sc=Hiragana}\p{sc=Katakana}ー]/u, 160],
  [/[\p{sc=Arabic}\p{sc=Hebrew}]/u, 115],
  // The scripts of India and South-East Asia.
  [/[\u0900-\u109f\u1780-\u17ff]/u, 100],
  [/[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Georgian}]/u, 75],
];

function characterMs(character: string): number {
  return character < '\u0370'
    ? LETTER_MS
    : (SLOWER_SCRIPTS.find(([script]) => script.test(character))?.[1] ?? LETTER_MS);
}

const AFTER_STOP = /(?<=[.!?…؟۔։]["”»]?)(?<!\b(?:Mr|Mrs|Ms|Dr|Sr|Sra|Mme)\.)\s+(?=["“„«]?[\p{Lu}\p{Lo}\p{N}[¿¡])/u;
// These need no space after them.
const AFTER_WIDE_STOP = /(?<=[。！？।॥።။។]+["”」』）]*)(?![。！？।॥።။។"”」』）])\s*/u;

/** Up to where a piece from the start of this text may run. */
function reachIn(text: string): number {
  let [ms, length] = [0, 0];
  for (const character of text) {
    ms += characterMs(character);
    if (ms > LONGEST_PIECE_MS && !/\p{M}/u.test(character)) break;
    length += character.length;
  }
  return length;
}

/** Cuts at a comma, or else at a space, or else where it must. */
function cutToLength(sentence: string): string[] {
  const pieces: string[] = [];
  for (let rest = sentence.trim(); rest !== ''; ) {
    const most = rest.slice(0, reachIn(rest));
    const ahead = rest.slice(0, most.length + 1);
    const atBreak = /^.+(?:[,;:،؛](?=\s)|[，、；：])/s.exec(ahead) ?? /^.+(?=\s)/s.exec(ahead);
    const piece = most === rest ? rest : (atBreak?.[0] ?? most);
    pieces.push(piece.trim());
    rest = rest.slice(piece.length).trim();
  }
  return pieces;
}

/** Text in pieces short enough to speak and to caption. */
export function sentencesOf(text: string): string[] {
  const sentences = text.trim().split(AFTER_STOP);
  return sentences.flatMap((sentence) => sentence.split(AFTER_WIDE_STOP)).flatMap(cutToLength);
}

/** How long an adult takes to read this aloud to a child. */
export function readingMs(text: string): number {
  return [...text].reduce((sum, character) => sum + characterMs(character), PAUSE_MS);
}

/** A robot line without its `<wave>` and the like. */
export function withoutGestures(line: string): string {
  return line
    .replace(/<[^<>]*>/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.]( |$))/g, '')
    .trim();
}
