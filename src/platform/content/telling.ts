/** The values of the `telling` setting. The first is the default, and leaves it to the scripts. */
export const TELLINGS = ['auto', 'book', 'plain'] as const;
export type Telling = (typeof TELLINGS)[number];
