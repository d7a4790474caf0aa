// Mouths are drawn about their own centre.
import { white } from '../palette.ts';
import { at, edged, ellipse, line, path } from '../svg.ts';

const lips = '#4E1C28';
const tongue = '#F0857F';
const open = (d: string): string => edged(d, lips, lips, 3);

export const MOUTHS = {
  smile:
    open('M-25-8Q0 2 25-8Q18 15 0 15Q-18 15-25-8Z') +
    path('M-21-5Q0 3 21-5L18 1Q0 8-18 1Z', white) +
    path('M-9 13Q0 7 9 13Q0 17-9 13Z', tongue),
  cheer:
    open('M-28-9Q0-5 28-9Q26 24 0 24Q-26 24-28-9Z') +
    path('M-24-7Q0-3 24-7L22 0Q0 3-22 0Z', white) +
    path('M-15 18Q0 4 15 18Q0 28-15 18Z', tongue),
  soft: line('M-14 0Q0 11 14 0', lips, 4.2),
  frown: line('M-19 11Q0-11 19 11', lips, 5) + line('M-6 14Q0 11 6 14', '#4E1C2844', 3),
  snarl: open('M-23 15Q-20-5 0-5Q20-5 23 15Q0 9-23 15Z') + path('M-16 3Q-11-3 0-3Q11-3 16 3Z', white),
  gritted:
    edged('M-19-4H19Q28-3 28 8Q28 15 20 14Q0 11-20 14Q-28 15-28 8Q-28-3-19-4Z', white, lips, 3.2) +
    line('M-26 5H26M-13-3V12M0-3V11M13-3V12', lips, 1.6),
  wail:
    open('M-25 16Q-24-5 0-5Q24-5 25 16Q24 22 16 20Q0 16-16 20Q-24 22-25 16Z') +
    path('M-17 2Q-11-3 0-3Q11-3 17 2Z', white) +
    path('M-11 17Q0 7 11 17Q0 14-11 17Z', tongue),
  gasp: ellipse(0, 7, 12, 16, lips) + ellipse(0, 16, 7, 5, tongue),
  wobble: line('M-21 5Q-16-3-10 2T0 2T10 2T21 4', lips, 4.2),
  flat: line('M-15 5L11 3', lips, 4.5),
  pressed: line('M-14 8Q-5 0 7 6', lips, 4.4),
  grin: edged('M-28-7Q0 1 28-7Q22 15 0 15Q-22 15-28-7Z', white, lips, 3.2) + line('M-22 3Q0 10 22 3', '#4E1C2833', 1.6),
  beam: line('M-25-4Q0 22 25-4', lips, 4.8) + line('M-29-3l6-4M29-3l-6-4', lips, 3),
  whoop:
    open('M-22-8Q0-11 22-8Q24 25 0 25Q-24 25-22-8Z') +
    path('M-18-7Q0-9 18-7V-1H-18Z', white) +
    ellipse(0, 18, 12, 6, tongue),
  breathe: line('M-11 1Q0 9 11 1', lips, 4) + line('M-5 12Q0 14 5 12', '#4E1C2844', 2.6),
  content: line('M-17 1Q2 13 18-2', lips, 4.2),
  level: line('M-12 3Q0 6 12 3', lips, 4.2),
  talk: open('M-12 0Q0 2 12 0Q10 12 0 12Q-10 12-12 0Z') + ellipse(0, 9.5, 6, 3, tongue),
  sob: open('M-19 15Q-14-3 0-3Q14-3 19 15Q0 8-19 15Z') + path('M-8 11Q0 5 8 11Q0 9-8 11Z', tongue),
  pout: line('M-15 10Q0-7 15 10', lips, 4.8) + path('M-9 10Q0 2 9 10Q0 17-9 10Z', '#D9686A'),
  tight: line('M-18 9Q0-2 18 9', lips, 5.2) + line('M-7 14Q0 11 7 14', '#4E1C2844', 3),
  shout:
    open('M-18-5H18Q28 10 24 21Q0 16-24 21Q-28 10-18-5Z') +
    path('M-17-4H17L19 3H-19Z', white) +
    path('M-12 18Q0 8 12 18Q0 16-12 18Z', tongue),
  groan:
    edged('M-22 2Q0-5 20-4Q27 4 22 11Q0 8-20 15Q-26 9-22 2Z', white, lips, 3.2) +
    line('M-22 8Q0 2 23 3M-9-1V11M7-3V9', lips, 1.6),
  huff: line('M-16 8L-7 2L2 7L11 1L17 6', lips, 4.6) + line('M24-4Q31 5 24 14M-24-3Q-31 6-24 15', '#4E1C2866', 2.6),
  stretched:
    open('M-28 15Q-24-3 0-2Q24-3 28 15Q26 20 18 17Q0 13-18 17Q-26 20-28 15Z') +
    path('M-20 4Q-12-1 0-1Q12-1 20 4ZM-18 15Q0 7 18 15Q0 12-18 15Z', white),
  scream:
    open('M-17 21Q-20-6 0-6Q20-6 17 21Q0 25-17 21Z') + path('M-11 0Q0-8 11 0Z', white) + ellipse(0, 19, 10, 4, tongue),
  jawDrop: ellipse(0, 8, 16, 17, lips) + path('M-10-3Q0-11 10-3Z', white) + ellipse(0, 19, 9, 5, tongue),
  oh: ellipse(0, 6, 10, 11, lips),
  yawn: ellipse(-2, 8, 14, 17, lips) + ellipse(-2, 18, 9, 6, tongue),
  sideways: line('M0 5L20 3', lips, 4.5) + line('M23-2Q26 3 23 8', '#4E1C2866', 2.4),
  bitten:
    edged('M-9 2V10H8V1Z', white, lips, 1.8) +
    line('M-19 7Q-10-1 0 1T18 5', lips, 4.2) +
    line('M-10 14Q0 17 10 13', '#D9686A', 3),
  tense:
    edged('M-20 3Q-10-3 0 0Q10-3 20 3Q23 12 16 11Q0 7-16 11Q-23 12-20 3Z', white, lips, 3) +
    line('M-7 0V9M7 0V9', lips, 1.4),
  askew: line('M-4 4Q8 0 16 9', lips, 4.4),
  sheepish: line('M-20 2Q-12 7-2 4', lips, 4.4) + line('M-24-2Q-26 3-22 7', '#4E1C2866', 2.4),
};

export type Mouth = keyof typeof MOUTHS;

/** A grin is all teeth, so without them it is an open smile. */
export const drawMouth = (mouth: Mouth, toothless: boolean): string =>
  toothless ? MOUTHS[mouth === 'grin' ? 'smile' : mouth].replaceAll(white, lips) : MOUTHS[mouth];

/** A mild mouth is the same shape, less far open, unless its expression names another. */
export const mildMouth = (mouth: Mouth, toothless: boolean): string =>
  at(0, 1, drawMouth(mouth, toothless), { scale: 0.76 });
