import type { AnswerEntry, AskedEntry } from '../../../../core/journal/records.ts';
import { opalCommand } from '../../../../core/messages/parse-command.ts';
import { pathSaying } from '../../../../core/stage/measure-names.ts';
import type { Listening, Response } from '../../../../platform/play/responses.ts';
import type { ItemOption } from '../../../questionnaire/scales.ts';
import type { Play } from '../play.ts';
import type { MeasurePlace } from '../play-state.ts';
import type { TabletCommand } from '../scenes.ts';
import { Turn } from '../turn.ts';
import { entryFor, noteAsked } from '../waits.ts';

/** What probes and questionnaires share: keeping their place, and asking once with no feedback. */

/** An empty moment after each answer, so that a second tap does not answer the next. */
export const GAP_MS = 800;

export type TrialName = Pick<AskedEntry, 'questionType' | 'questionNumber' | 'item'>;

/** The place that a reload left in this measure, or else its start. It is stored before anything is shown. */
export function beginMeasure(play: Play, name: string): MeasurePlace {
  const { state } = play;
  if (state.measure?.name === name && !state.measure.isOver) return state.measure;
  const number = (state.measure?.number ?? 0) + 1;
  state.measure = { name, number, seed: play.nextSeed(), done: [], ranked: [] };
  play.mark(1);
  play.save();
  return state.measure;
}

export function clearMeasure(play: Play): void {
  play.show(opalCommand('CLEAR'));
  play.changeLook({ answersWait: false, chosen: null });
}

export function endMeasure(play: Play, place: MeasurePlace): void {
  play.state.measure = { ...place, isOver: true };
  clearMeasure(play);
  play.mark();
  play.save();
}

export function loadOption({ name, picture, label }: ItemOption, slot: number, isAnswerSlot = true): TabletCommand {
  return opalCommand('LOAD_OBJECT', {
    name: pathSaying(label, name),
    graphic: picture,
    tag: 'PlayObject',
    slot,
    draggable: false,
    isAnswerSlot,
  });
}

export interface Asking {
  name: TrialName;
  options: string[];
  /** Undefined where no answer is right. */
  right?: string;
  seconds: number;
  /** No press counts until this has been said to its end. */
  question: string;
  /** Says what follows the question, during which the child may answer. */
  explain?(): Promise<void>;
}

/** Waits for the first response, and goes on listening. Undefined once END has been sent. */
export async function ask(
  play: Play,
  { name, options, right, seconds, question, explain }: Asking,
  { accepts, ...listening }: Listening & { accepts?(name: string, isByAdult: boolean): boolean } = {},
): Promise<Response | undefined> {
  const correct = right === undefined ? options : [right];
  play.changeLook({ answersWait: true, chosen: null });
  play.show(opalCommand('SET_CORRECT', { correct, incorrect: options.filter((each) => !correct.includes(each)) }));
  noteAsked(play, { ...name, story: '', ...(right === undefined && { hasNoRightAnswer: true }) });
  // Drop a pending "say it again": the next question is about to be spoken.
  play.repeatWanted = undefined;
  play.beginAsking();
  let isAsked = false;
  play.responses.listen(
    ({ action, objectName }, isByAdult) =>
      isAsked && action === 'press' && options.includes(objectName) && (accepts?.(objectName, isByAdult) ?? true),
    listening,
  );
  await play.say(question);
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
  return new Turn(play, {
    kind: 'answer',
    seconds,
    options: options.length,
    showAnswer: () => undefined,
    hasNoHint: right !== undefined,
    isOver: () => play.state.isEnding,
  }).next();
}

/** The child's one response to the options on the stage. */
export async function askOnce(play: Play, asking: Asking): Promise<Response | undefined> {
  const response = await ask(play, asking);
  play.responses.stop();
  return response;
}

/** The answer is stored together with the place after it, so that a reload neither loses nor repeats it. */
export function recordTrial(
  play: Play,
  response: Response,
  details: TrialName & Partial<AnswerEntry>,
  after: MeasurePlace,
): Promise<void> {
  play.state.measure = after;
  play.mark(1);
  // What is on the stage is over, and is not to be shown again after a reload.
  play.resumePoint.scene = [];
  return play.record(entryFor(play, response, { ...details, story: '' }));
}
