/** The pictures that the stage itself is drawn with. */

export const UI = {
  backdrop: 'ui/backdrop',
  slot: 'ui/slot',
  answerSlot: 'ui/answer-slot',
  glow: 'ui/glow',
  roundGlow: 'ui/glow-round',
  correctBox: 'ui/correct-box',
  tick: 'ui/tick',
  cross: 'ui/cross',
  cloud: 'ui/cloud',
  arrow: 'ui/arrow',
  goodbye: 'ui/goodbye',
};

/** Those of the picture book and the supports. Most pages never need them. */
export const PICTURE_BOOK_UI = {
  meadow: 'ui/meadow',
  garden: 'ui/garden',
  page: 'ui/page',
  branch: 'ui/branch',
  turn: 'ui/turn',
  veil: 'ui/veil',
  paused: 'ui/paused',
  rest: 'ui/rest',
  hand: 'ui/hand',
  lit: 'ui/lit',
  ring: 'ui/ring',
  ringDot: 'ui/ring-dot',
  story: 'ui/story',
  finish: 'ui/finish',
  again: 'ui/again',
  break: 'ui/break',
  back: 'buttons/start_button_square',
};

/** The Unity app's names for the same things. A lab that has these gets them in place of ours. */
export const OWN = {
  backdrop: 'SSBackground',
  slot: 'scene-slots/slot',
  answerSlot: 'answer-slots/slot',
  correct: 'feedback/pos-feedback2',
  incorrect: 'feedback/neg-feedback2',
};
