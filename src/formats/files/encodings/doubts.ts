export interface Doubt {
  /** Where in the text. */
  offset: number;
  /** Ends with the cure. */
  message: string;
  /** The place is only an example of what may be wrong throughout. */
  isWholeFile?: boolean;
  /** Only a guess at Windows-1252, which is seldom wrong. */
  isSlight?: boolean;
}

export interface ReadText {
  text: string;
  doubts: Doubt[];
}

export type TextKind = 'csv' | 'text';

/** The word, or for a script with no spaces the few characters, around a place. */
export function wordAt(text: string, offset: number): string {
  const before = /[^\s,;"|]*$/.exec(text.slice(Math.max(0, offset - 15), offset))?.[0];
  return `${before}${/^[^\s,;"|]*/.exec(text.slice(offset, offset + 15))?.[0]}`;
}
