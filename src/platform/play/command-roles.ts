import { COMMAND, type CommandName, nameOf } from '../../core/messages/constants.ts';

interface CommandRole {
  /** It changes the scene for good, so a resumed session sends it again. */
  lasts: boolean;
  /** It may be part of asking a question, so a press made before it still counts. */
  asks: boolean;
}

/** What each tablet command means to a playing. */
export const COMMAND_ROLES: Record<CommandName, CommandRole> = {
  RESET: { lasts: true, asks: false },
  DISABLE_TOUCH: { lasts: true, asks: false },
  ENABLE_TOUCH: { lasts: true, asks: true },
  SIDEKICK_DO: { lasts: false, asks: true },
  SIDEKICK_SAY: { lasts: false, asks: true },
  LOAD_OBJECT: { lasts: true, asks: false },
  CLEAR: { lasts: true, asks: false },
  MOVE_OBJECT: { lasts: true, asks: false },
  HIGHLIGHT_OBJECT: { lasts: true, asks: true },
  REQUEST_KEYFRAME: { lasts: false, asks: false },
  FADE_SCREEN: { lasts: true, asks: false },
  UNFADE_SCREEN: { lasts: true, asks: false },
  NEXT_PAGE: { lasts: true, asks: false },
  PREV_PAGE: { lasts: true, asks: false },
  EXIT: { lasts: false, asks: false },
  SET_CORRECT: { lasts: true, asks: false },
  SHOW_CORRECT: { lasts: true, asks: false },
  HIDE_CORRECT: { lasts: true, asks: false },
  SETUP_STORY_SCENE: { lasts: true, asks: false },
  STORY_SELECTION: { lasts: true, asks: false },
  SAME_PAGE: { lasts: true, asks: false },
  STORY_SHOW_BUTTONS: { lasts: true, asks: false },
  STORY_HIDE_BUTTONS: { lasts: true, asks: false },
  STORY_GO_TO_PAGE: { lasts: true, asks: false },
};

export function isLasting(command: number): boolean {
  const name = nameOf(COMMAND, command);
  return name !== undefined && COMMAND_ROLES[name].lasts;
}
