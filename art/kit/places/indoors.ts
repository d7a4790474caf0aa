import { coral, cream, leaf, paper, plum, rose, shade, sky, sun, teal, tint, wood } from '../palette.ts';
import { windowWith } from '../props/window.ts';
import { at, box, each, ellipse, line } from '../svg.ts';
import { bookcase, bunting, framedPicture, houseplant, lamp, shelf, sofa } from './furnishings.ts';

function room(wall: string, rug: string): string {
  const floor = tint(wood, 0.48);
  return (
    box(0, 0, 600, 440, 0, wall) +
    line(
      each([30, 90, 150, 210, 270, 330, 390, 450, 510, 570], (x) => `M${x} 0V430`),
      tint(wall, 0.25),
      22,
    ) +
    box(0, 440, 600, 160, 0, floor) +
    line('M0 474H600M0 518H600M0 570H600M90 444v30M400 444v30M30 520v50M570 520v50', shade(floor, 0.07), 3) +
    box(0, 426, 600, 16, 0, cream) +
    ellipse(300, 538, 280, 54, tint(rug, 0.4)) +
    ellipse(300, 538, 250, 42, tint(rug, 0.58))
  );
}

export const playroom = room(tint(sky, 0.4), rose) + bunting + at(590, 450, bookcase) + at(28, 450, houseplant);

export const classroom =
  room(tint(sun, 0.66), teal) +
  bunting +
  at(90, 450, bookcase) +
  at(74, 300, houseplant, { scale: 0.8 }) +
  at(84, 134, framedPicture, { scale: 0.7 });

export const gameRoom =
  room(tint(leaf, 0.68), sun) +
  at(296, 72, windowWith('sun', rose), { scale: 0.5 }) +
  at(490, 84, shelf, { scale: 0.85 }) +
  at(100, 64, framedPicture, { scale: 0.7 }) +
  at(566, 448, houseplant);

/** It has no window, because the story that uses it draws its own weather. */
export const familyRoom =
  room(paper, coral) +
  at(300, 456, sofa(tint(teal, 0.5))) +
  at(10, 452, lamp, { scale: 0.8 }) +
  at(570, 450, houseplant) +
  at(84, 76, framedPicture, { scale: 0.8 });

export const sittingRoom =
  room(tint(rose, 0.62), leaf) +
  at(170, 456, sofa(tint(plum, 0.55))) +
  at(305, 96, windowWith('sun', teal), { scale: 0.62 }) +
  at(80, 84, framedPicture, { scale: 0.85 }) +
  at(590, 450, houseplant);
