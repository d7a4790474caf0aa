const LONGEST_TEXT = 10_000;

/** Why a text will not be spoken, if it will not. */
export function speechProblem(text: string): string | undefined {
  if (text.trim() === '') return 'there is no text to say';
  return text.length > LONGEST_TEXT ? `the text is over the limit of ${LONGEST_TEXT} characters` : undefined;
}
