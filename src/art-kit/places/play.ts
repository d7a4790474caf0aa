import { leaf, plum, rose, sky, sun, tint } from '../palette.ts';
import { windowWith } from '../props/weather.ts';
import { at } from '../svg.ts';
import { type Places, room } from './backdrops.ts';
import { bookcase, bunting, framedPicture, houseplant, shelf } from './furnishings.ts';
import { PLAY_OUTDOORS } from './play-outdoors.ts';

export const PLAY_PLACES: Places = {
  ...PLAY_OUTDOORS,
  playroom: () => room(tint(sky, 0.4), rose) + bunting + at(590, 450, bookcase) + at(28, 450, houseplant),
  gameRoom: () =>
    room(tint(leaf, 0.68), sun) +
    at(296, 72, windowWith('sun', rose), { scale: 0.5 }) +
    at(490, 84, shelf, { scale: 0.85 }) +
    at(100, 64, framedPicture, { scale: 0.7 }) +
    at(566, 448, houseplant),
  partyRoom: () => room(tint(plum, 0.76), sun) + bunting + at(0, 70, bunting) + at(572, 450, houseplant),
  mudroom: () => room(tint(sun, 0.7), sky) + at(490, 96, shelf, { scale: 0.85 }),
};
