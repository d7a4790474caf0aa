import type { Places } from './backdrops.ts';
import { HOME_PLACES } from './home.ts';
import { OUT_PLACES } from './out.ts';
import { PLAY_PLACES } from './play.ts';
import { SCHOOL_PLACES } from './school.ts';

export const PLACE_GROUPS: Record<string, Places> = {
  home: HOME_PLACES,
  school: SCHOOL_PLACES,
  play: PLAY_PLACES,
  out: OUT_PLACES,
};

export const PLACES: Places = Object.assign({}, ...Object.values(PLACE_GROUPS));
