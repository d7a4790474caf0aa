import { COMMON_PROPS } from './common.ts';
import { HOME_PROPS } from './home.ts';
import { OUT_PROPS } from './out.ts';
import { PLAY_PROPS } from './play.ts';
import type { Props } from './prop.ts';
import { SCHOOL_PROPS } from './school.ts';
import { SIGN_PROPS } from './signs.ts';

export const PROP_GROUPS: Record<string, Props> = {
  common: COMMON_PROPS,
  signs: SIGN_PROPS,
  home: HOME_PROPS,
  school: SCHOOL_PROPS,
  play: PLAY_PROPS,
  out: OUT_PROPS,
};

export const PROPS: Props = Object.assign({}, ...Object.values(PROP_GROUPS));
