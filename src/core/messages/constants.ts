export const COMMAND = {
  RESET: 0,
  DISABLE_TOUCH: 1,
  ENABLE_TOUCH: 2,
  SIDEKICK_DO: 3,
  SIDEKICK_SAY: 4,
  LOAD_OBJECT: 5,
  CLEAR: 6,
  MOVE_OBJECT: 7,
  HIGHLIGHT_OBJECT: 8,
  REQUEST_KEYFRAME: 9,
  FADE_SCREEN: 10,
  UNFADE_SCREEN: 11,
  NEXT_PAGE: 12,
  PREV_PAGE: 13,
  EXIT: 14,
  SET_CORRECT: 15,
  SHOW_CORRECT: 16,
  HIDE_CORRECT: 17,
  SETUP_STORY_SCENE: 18,
  STORY_SELECTION: 19,
  SAME_PAGE: 20,
  STORY_SHOW_BUTTONS: 21,
  STORY_HIDE_BUTTONS: 22,
  STORY_GO_TO_PAGE: 23,
} as const;
export type CommandName = keyof typeof COMMAND;

export const STORYTELLING = 0;

export const GAME_COMMAND = {
  START: 0,
  CONTINUE: 1,
  PAUSE: 2,
  END: 3,
  WAIT_FOR_RESPONSE: 4,
  SKIP_RESPONSE: 5,
  PLAY_TUTORIAL: 6,
} as const;
export type GameCommandName = keyof typeof GAME_COMMAND;

export const GAME_STATE = {
  START: 0,
  IN_PROGRESS: 1,
  PAUSED: 2,
  USER_TIMEOUT: 3,
  END: 4,
  READY: 5,
  TUTORIAL: 6,
} as const;
export type GameStateName = keyof typeof GAME_STATE;

export const ROBOT_COMMAND = { SLEEP: 0, WAKEUP: 1, DO: 2 } as const;

/** The `sound` and `command` of a sound_play/SoundRequest. */
export const SOUND = {
  SAY: -3,
  PLAY_FILE: -2,
  ALL: -1,
  BACKINGUP: 1,
  NEEDS_UNPLUGGING: 2,
  NEEDS_PLUGGING: 3,
  NEEDS_UNPLUGGING_BADLY: 4,
  NEEDS_PLUGGING_BADLY: 5,
} as const;
export const SOUND_COMMAND = { PLAY_STOP: 0, PLAY_ONCE: 1, PLAY_START: 2 } as const;

/** The states of an action's goal that the nodes use. */
export const GOAL_STATUS = { ACTIVE: 1, PREEMPTED: 2, SUCCEEDED: 3, ABORTED: 4, REJECTED: 5, RECALLED: 8 } as const;

/** The name of a constant, such as `nameOf(COMMAND, 5)`, which is `LOAD_OBJECT`. */
export function nameOf<Name extends string>(constants: Record<Name, number>, value: number): Name | undefined {
  for (const name in constants) if (constants[name] === value) return name;
  return undefined;
}

/** A command as people write it: any letter case, and `HIGHLIGHT` for HIGHLIGHT_OBJECT. */
export function commandNamed(text: string): CommandName | undefined {
  const name = text.trim().toUpperCase();
  if (name === 'HIGHLIGHT') return 'HIGHLIGHT_OBJECT';
  return Object.hasOwn(COMMAND, name) ? (name as CommandName) : undefined;
}
