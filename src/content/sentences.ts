// Some browsers fall silent about 15 seconds into an utterance.
const LONGEST_PIECE = 160;

/** Text in pieces short enough to speak and to caption. */
export function sentencesOf(text: string): string[] {
  const sentences = text.trim().split(/(?<=[.!?…]["”]?)(?<!\b(?:Mr|Mrs|Ms|Dr)\.)\s+(?=["“]?[\p{Lu}\p{N}[])/u);
  const piece = new RegExp(
    `\\S.{0,${LONGEST_PIECE}}$|\\S.{0,${LONGEST_PIECE}}[,;:](?=\\s)|\\S.{0,${LONGEST_PIECE}}(?=\\s)|\\S{1,${LONGEST_PIECE}}`,
    'gs',
  );
  return sentences.flatMap((sentence) => sentence.match(piece) ?? []);
}

/** How long an adult takes to read this aloud to a child. */
export function readingMs(text: string): number {
  return 500 + text.length * 62;
}
