import { coral, leaf, paper, plum, rose, teal, tint } from '../palette.ts';
import { windowWith } from '../props/weather.ts';
import { at } from '../svg.ts';
import { type Places, room } from './backdrops.ts';
import { framedPicture, houseplant, lamp, sofa } from './furnishings.ts';
import { HOME_ROOMS } from './home-rooms.ts';

export const HOME_PLACES: Places = {
  ...HOME_ROOMS,
  /** It has no window, because a story may draw its own weather. */
  familyRoom: () =>
    room(paper, coral) +
    at(300, 456, sofa(tint(teal, 0.5))) +
    at(10, 452, lamp, { scale: 0.8 }) +
    at(570, 450, houseplant) +
    at(84, 76, framedPicture, { scale: 0.8 }),
  sittingRoom: () =>
    room(tint(rose, 0.62), leaf) +
    at(170, 456, sofa(tint(plum, 0.55))) +
    at(305, 96, windowWith('sun', teal), { scale: 0.62 }) +
    at(80, 84, framedPicture, { scale: 0.85 }) +
    at(590, 450, houseplant),
};
