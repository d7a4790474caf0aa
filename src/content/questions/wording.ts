/** The lines that a story is given when its author writes none. */
export interface Wording {
  theEnd: string;
  felt(who: string, emotion: string): string;
}

export const ENGLISH: Wording = {
  theEnd: 'The end.',
  felt: (who, emotion) => `${who} felt ${emotion} <${emotion}>.`,
};
