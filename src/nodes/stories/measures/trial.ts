import type { ItemOption } from '../../../content/measures/scales.ts';
import type { AnswerEntry, AskedEntry } from '../../../journal/records.ts';
import { opalCommand } from '../../../messages/parse-command.ts';
import { pathSaying } from '../../../stage/measure-names.ts';
import type { Play } from '../play.ts';
import type { MeasurePlace } from '../play-state.ts';
import type { Response } from '../responses.ts';
import type { TabletCommand } from '../scenes.ts';
import { Turn } from '../turn.ts';
import { entryFor, noteAsked } from '../waits.ts';

/** What probes and questionnaires share: keeping their place, and asking once with no feedback. */

/** An empty moment after each answer, so that a second tap does not answer the next. */
export const GAP_MS = 800;

export type TrialName = Pick<AskedEntry, 'questionType' | 'questionNumber' | 'item'>;

/** The place that a reload left in this measure, or else its start. It is stored before anything is shown. */
export function beginMeasure(play: Play, name: string): MeasurePlace {
  const { state, options } = play;
  if (state.measure?.name === name && !state.measure.isOver) return state.measure;
  const number = (state.measure?.number ?? 0) + 1;
  // The random source starts afresh after a reload, and `seed=` gives every session the same one.
  const seed = `${options.context.random()} ${options.context.settings.session} ${number}`;
  state.measure = { name, number, seed, done: [], ranked: [] };
  play.mark(1);
  play.save();
  return state.measure;
}

export function endMeasure(play: Play, place: MeasurePlace): void {
  play.state.measure = { ...place, isOver: true };
  play.show(opalCommand('CLEAR'));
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
  say(): Promise<void>;
}

/** The child's one response to the options on the stage. Undefined once END has been sent. */
export async function askOnce(
  play: Play,
  { name, options, right, seconds, say }: Asking,
): Promise<Response | undefined> {
  const correct = right === undefined ? options : [right];
  play.show(opalCommand('SET_CORRECT', { correct, incorrect: options.filter((each) => !correct.includes(each)) }));
  noteAsked(play, { ...name, story: '', ...(right === undefined && { hasNoRightAnswer: true }) });
  // It was asked for between two questions, and this one is about to be said anyway.
  play.repeatWanted = undefined;
  play.beginAsking();
  play.responses.listen(({ action, objectName }) => action === 'press' && options.includes(objectName));
  await say();
  play.endAsking();
  const response = await new Turn(play, {
    kind: 'answer',
    seconds,
    options: options.length,
    showAnswer: () => undefined,
    hasNoHint: right !== undefined,
    isOver: () => play.state.isEnding,
  }).next();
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
