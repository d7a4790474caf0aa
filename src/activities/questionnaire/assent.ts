import { PASS_BUTTON, YES } from '../../core/stage/measure-names.ts';
import type { Ask } from '../../platform/play/asking/choose.ts';
import { noteAsked } from '../../platform/play/asking/entries.ts';
import type { Asking } from '../../platform/play/asking/put-question.ts';
import type { Play } from '../../platform/play/play.ts';
import type { Response } from '../../platform/play/responses.ts';
import type { Supports } from '../../platform/study/supports.ts';
import type { ItemOption } from './scales.ts';

/** Assent: the choice is shown and said back, and the child can change it for a moment before it stands. */

const CHANGE_SECONDS = 4;
const MAX_HELD_CHOICES = 100;
/** The thumbs, the pass and the child's two buttons. */
const SCAN_STEPS = 5;

export const SAID_BACK = { yes: '{chose yes}', no: '{chose no}', [PASS_BUTTON]: '{chose to pass}' };

/** Long enough to make a new choice with this child's supports. */
function changeMs({ hold_seconds, ignore_repeats_seconds, access, scan_seconds }: Supports): number {
  const scanning = access === 'switch' ? SCAN_STEPS * scan_seconds : 0;
  return (CHANGE_SECONDS + hold_seconds + ignore_repeats_seconds + scanning) * 1000;
}

/** A lab's language file may have no such line, and then the option's own name will do. */
function lineFor(play: Play, { name }: Response, options: ItemOption[]): string {
  const line = SAID_BACK[name as keyof typeof SAID_BACK];
  const hasLine = play.wording.linesFor(line).some((text) => text !== '');
  return hasLine ? line : (options.find((option) => option.name === name)?.label ?? '');
}

/** Waits out the time to change. Resolves with whether the choice is to be said back again. */
async function waitForChange(play: Play): Promise<boolean> {
  const { responses, pace, options } = play;
  options.toldOfTurn({ isWaiting: true, hasHelpLeft: false });
  let found: ReturnType<typeof responses.take> | 'again';
  do {
    responses.beginWait();
    found = await pace.until(() => responses.take() ?? (play.repeatWanted && 'again'), changeMs(play.supports));
  } while (found === 'renewed' || (typeof found === 'object' && found.message === 'SKIP'));
  options.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
  return found !== undefined;
}

/** The choice that stands, or a skip that came before any. Undefined if END came before any. */
export async function askAssent(
  play: Play,
  ask: Ask,
  { asked }: Asking,
  options: ItemOption[],
): Promise<Response | undefined> {
  const { responses, state } = play;
  // A no that a reload or the tutorial cut off stands. A yes is never stored before it stands, so it is asked again.
  const { refusing } = state;
  state.refusing = undefined;
  if (refusing) {
    noteAsked(play, { ...asked, hasNoRightAnswer: true });
    return refusing;
  }
  let choice: Response | undefined;
  let isSkipped = false;
  const first = await ask({
    capacity: MAX_HELD_CHOICES,
    keepsOwn: true,
    // Only the child can take a no back.
    accepts: (name, isByAdult) =>
      !isSkipped && name !== choice?.name && !(isByAdult && name === YES && choice !== undefined),
    heard(response) {
      isSkipped ||= response.message === 'SKIP' && !choice;
      if (response.message === 'SKIP') return;
      choice = response;
      play.resumePoint = { ...play.resumePoint, refusing: response.name === YES ? undefined : response };
      play.save();
      play.changeLook({ chosen: response.name });
      if (play.voice.isSpeaking) play.voice.interrupt();
    },
  });
  while (choice) {
    responses.dropHeld();
    play.repeatWanted = undefined;
    await play.say(lineFor(play, choice, options));
    if (!(await waitForChange(play))) break;
  }
  responses.stop();
  return choice ?? first;
}
