// Mouths are drawn about their own centre.
import { white } from './palette.ts';
import { edged, ellipse, line, path } from './svg.ts';

const lips = '#4E1C28';
const tongue = '#F0857F';
const open = (d: string): string => edged(d, lips, lips, 3);

export const mouths = {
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
} satisfies Record<string, string>;
