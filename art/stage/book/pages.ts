import { type Picture, STAGE } from '../svg.ts';
import { asleep, fetched, returned, spotted } from './found.ts';
import { comforting, playing, rollingAway, searching } from './lost.ts';

const PAGES: [title: string, shapes: string[]][] = [
  ['The toucan and the bluebird play with a ball', playing],
  ['The ball bounces away down the hill', rollingAway],
  ['The bluebird misses its ball', comforting],
  ['The toucan flies off to look and meets the cat', searching],
  ['The cat spots the ball in the pond', spotted],
  ['The dragon wades in and fetches it', fetched],
  ['The friends bring the ball home', returned],
  ['Everyone falls asleep together', asleep],
];

export const book: Picture[] = PAGES.map(([title, shapes], index) => ({
  file: `graphics/books/toucans-day/page${index + 1}.svg`,
  title,
  ...STAGE,
  shapes,
}));
