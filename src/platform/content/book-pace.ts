/** The pace at which a book is read aloud, by the book activity and by the reader node alike. */

/** A child who leafs through the book is not followed by the first syllable of every page. */
export const BEFORE_SPEECH_SECONDS = 0.5;
/** From a page's last word until it is turned. */
export const AFTER_SPEECH_SECONDS = 2.5;

/** A page with no words stays for longer, so that the child can look at it. */
export const lookingSeconds = (lines: readonly unknown[]): number => (lines.length === 0 ? 2 : 0);
