import { type ChildButton, isFramed, lookOf, NO_QUESTION } from '../../core/stage/look.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Settings } from '../client/settings.ts';

export function buttonsFor({ supports }: Settings): ChildButton[] {
  return (['again', 'break'] as const).filter((name) =>
    name === 'again' ? supports.say_again : supports.break_button,
  );
}

/** A new or restored stage, as these settings show it. An activity then says how it is telling. */
export function withOpeningLook(stage: Stage, settings: Settings, screenHeight: number): Stage {
  const { look: saved, ...rest } = stage;
  const hasGame = settings.activity !== '';
  const look = {
    ...lookOf(stage),
    ...(!hasGame && { strip: null, ...NO_QUESTION }),
    isBook: settings.telling === 'book' || (hasGame && saved?.isBook === true),
    isOnBreak: settings.supports.break_button && saved?.isOnBreak === true,
    buttons: buttonsFor(settings),
  };
  return isFramed(look) && !stage.exited
    ? { ...rest, look: { ...look, screenHeight, isInstant: settings.speed > 1 } }
    : rest;
}
