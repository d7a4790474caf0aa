import type { Command, PropertiesOf } from '../messages/command-schemas.ts';
import type { CommandName } from '../messages/constants.ts';
import { type FoundBook, nextPage, openBook, previousPage, publishBook, turnTo } from './book.ts';
import { cancelTouches } from './gestures.ts';
import { keyframe } from './keyframe.ts';
import { clear, highlight, loadObject, moveObject, reset, setCorrect, setUpStoryScene } from './objects.ts';
import { rulesOf } from './rules.ts';
import { cueSidekick } from './sidekick.ts';
import type { Step } from './step.ts';

type Handler<Name extends CommandName> = (step: Step, properties: PropertiesOf<Name>, book?: FoundBook) => void;

function setTouchEnabled(step: Step, touchEnabled: boolean): void {
  const { reportsBlockedTouches } = rulesOf(step.stage);
  if (!touchEnabled) cancelTouches(step, ({ state }) => state === 'dragging' || !reportsBlockedTouches);
  step.set({ touchEnabled });
  publishBook(step);
}

function setArrowsShown(step: Step, arrowsShown: boolean): void {
  if (!arrowsShown) cancelTouches(step, ({ target }) => target.kind === 'next' || target.kind === 'previous');
  step.set({ arrowsShown });
  publishBook(step);
}

function setFaded(step: Step, on: boolean): void {
  if (step.stage.fade.on !== on) step.set({ fade: { on, since: step.time } });
}

function say(step: Step, name: string): void {
  const { sidekick } = step.stage;
  if (sidekick.mode === 'off') step.log('SIDEKICK_SAY: the sidekick is off, so nothing is played');
  step.set({ sidekick: { ...sidekick, summoned: true } });
  step.effects.push({ kind: 'say', name: sidekick.mode === 'off' ? null : name });
}

const HANDLERS: { [Name in CommandName]: Handler<Name> } = {
  RESET: reset,
  DISABLE_TOUCH: (step) => setTouchEnabled(step, false),
  ENABLE_TOUCH: (step) => setTouchEnabled(step, true),
  SIDEKICK_DO: (step, gesture) => cueSidekick(step, { gesture }),
  SIDEKICK_SAY: say,
  LOAD_OBJECT: loadObject,
  CLEAR: clear,
  MOVE_OBJECT: moveObject,
  HIGHLIGHT_OBJECT: highlight,
  REQUEST_KEYFRAME: ({ stage, time, effects }) => {
    effects.push({ kind: 'keyframe', objects: keyframe(stage, time).map((object) => JSON.stringify(object)) });
  },
  FADE_SCREEN: (step) => setFaded(step, true),
  UNFADE_SCREEN: (step) => setFaded(step, false),
  NEXT_PAGE: (step) => turnTo(step, nextPage),
  PREV_PAGE: (step) => turnTo(step, previousPage),
  EXIT: (step) => {
    cancelTouches(step, () => true);
    step.set({ exited: true, caption: '' });
    step.effects.push({ kind: 'exit' });
  },
  SET_CORRECT: setCorrect,
  SHOW_CORRECT: (step) => step.set({ feedbackShown: true }),
  HIDE_CORRECT: (step) => step.set({ feedbackShown: false }),
  SETUP_STORY_SCENE: setUpStoryScene,
  STORY_SELECTION: openBook,
  SAME_PAGE: (step) => turnTo(step, ({ page }) => page),
  STORY_SHOW_BUTTONS: (step) => setArrowsShown(step, true),
  STORY_HIDE_BUTTONS: (step) => setArrowsShown(step, false),
  STORY_GO_TO_PAGE: (step, page) => turnTo(step, () => page),
};

export function runCommand(step: Step, { name, properties }: Command, book?: FoundBook): void {
  (HANDLERS[name] as Handler<CommandName>)(step, properties, book);
}
