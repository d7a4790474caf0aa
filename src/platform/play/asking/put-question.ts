import type { AskedEntry } from '../../../core/journal/records.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import type { Play } from '../play.ts';
import type { Listening } from '../responses.ts';
import { noteAsked, optionsAmong } from './entries.ts';

export interface Asking {
  asked: Omit<AskedEntry, 'event'>;
  /** The names of objects on the stage. */
  options: readonly string[];
  /** Empty where no answer is right. */
  right: readonly string[];
  /** No press counts until this has been said to its end. */
  text: string;
  /** Says what follows the question, during which the child may answer. */
  explain?(): Promise<void>;
}

export type OptionListening = Listening & { accepts?(name: string, isByAdult: boolean): boolean };

/** Starts listening for a press on one of the options, unless something is being listened for already. */
export function listenForOption(
  { responses }: Play,
  options: readonly string[],
  { accepts, ...listening }: OptionListening = {},
): void {
  responses.listen(
    ({ action, objectName }, isByAdult) =>
      action === 'press' && options.includes(objectName) && (accepts?.(objectName, isByAdult) ?? true),
    listening,
  );
}

/** Flags the options, says the question, and leaves the engine listening for a press on one of them. */
export async function putQuestion(
  play: Play,
  { asked, options, right, text, explain }: Asking,
  { accepts, ...listening }: OptionListening = {},
): Promise<void> {
  const correct = right.length > 0 ? right : options;
  play.changeLook({ answersWait: true, chosen: null });
  play.show(opalCommand('SET_CORRECT', { correct, incorrect: options.filter((each) => !correct.includes(each)) }));
  noteAsked(play, {
    ...asked,
    options: optionsAmong(options, right),
    ...(right.length === 0 && { hasNoRightAnswer: true }),
  });
  // Drop a pending "say it again": the next question is about to be spoken.
  play.repeatWanted = undefined;
  play.beginAsking();
  let isAsked = false;
  listenForOption(play, options, {
    ...listening,
    accepts: (name, isByAdult) => isAsked && (accepts?.(name, isByAdult) ?? true),
  });
  await play.say(text);
  // A break cuts the question short.
  while (play.repeatWanted === 'break') {
    play.note({ kind: 'question', event: 'repeated', after: 'break' });
    await play.sayAgain(play.questionLines);
  }
  isAsked = true;
  play.responses.timeFromNow();
  if (!play.responses.isHolding) play.changeLook({ answersWait: false });
  await explain?.();
  play.endAsking();
}
