import { choiceOption, textOption } from '../../platform/nodes/options.ts';

export const OPTIONS = {
  name: textOption('toucans-day'),
  aloud: choiceOption('yes', 'no'),
  ends: choiceOption('last-page', 'never'),
};
