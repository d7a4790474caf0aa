import { COMMAND } from '../messages/constants.ts';
import type { Ending, Entry } from './records.ts';

/**
 * A session's life. It is in exactly one step, and `nextStep` is the only way to another.
 * The word is "step" because a `phase` is a study's, such as its baseline.
 */

// A controller may tidy the stage just after its END, and that is no new sitting.
export const TIDYING_MS = 60_000;
const PLAYING_STATES = ['START', 'IN_PROGRESS', 'TUTORIAL'];
const IDLE_COMMANDS: number[] = [COMMAND.CLEAR, COMMAND.REQUEST_KEYFRAME, COMMAND.EXIT];

/** How a sitting was closed. */
export interface Closing {
  ending: Ending;
  detail: string;
}

export type SessionStep =
  /** Nothing has been played yet. */
  | { name: 'waiting' }
  | { name: 'playing' }
  /** One of several games on ROS has ended, and another may follow in the same sitting. */
  | { name: 'betweenGames' }
  /** The sitting is closed. The stage still takes commands, and a controller that plays on begins another sitting. */
  | { name: 'ended'; closing: Closing; at: number }
  /** The page was reloaded after the end. Any play begins another sitting. */
  | { name: 'endScreen'; closing: Closing }
  /** The adult pressed Stop now. The stage takes no more commands, but the link stays up for the console. */
  | { name: 'stopped'; closing: Closing }
  /** Nothing runs any more. A sitting with no `closing` can be resumed. */
  | { name: 'left'; closing?: Closing };

export type StepName = SessionStep['name'];

/** What shuts a session down. `declined` is a child's refusal that it cuts short, and that is then the ending. */
export type EndEvent = { declined?: Closing } & (
  | { kind: 'stopNow' }
  /** The EXIT command. */
  | { kind: 'exit'; isGameRunning: boolean }
  /** The adult has started another session. */
  | { kind: 'replaced'; canResume: boolean }
  /** The page is going away. */
  | { kind: 'leave' }
);

/** A `game` reports that it plays, a `question` is asked or answered, a `command` draws, or a `press` counts. */
export type SignOfPlay = 'game' | 'question' | 'command' | 'press';

/** Times are by `steadyNow`. */
export type SessionEvent =
  | EndEvent
  | { kind: 'play'; sign: SignOfPlay; time: number }
  /** A controller has reported END, and no other game is under way. */
  | { kind: 'gameEnd'; hasOtherGames: boolean; time: number }
  /** An activity in the page is over. */
  | { kind: 'activityEnd'; closing: Closing; time: number }
  /** Nothing has been played for `RESUME_WITHIN_MS`, so the sitting is abandoned. */
  | { kind: 'lapse'; time: number };

const PLAYING: SessionStep = { name: 'playing' };

/** How an entry shows that a child is being played with, if it does. */
export function signOfPlay(entry: Entry): SignOfPlay | undefined {
  if (entry.kind === 'state') return PLAYING_STATES.includes(entry.state) ? 'game' : undefined;
  if (entry.kind === 'action') return entry.action === 'press' && entry.message !== '' ? 'press' : undefined;
  if (entry.kind !== 'command') return ['story', 'question', 'answer'].includes(entry.kind) ? 'question' : undefined;
  if (entry.command === COMMAND.SET_CORRECT) return 'question';
  return IDLE_COMMANDS.includes(entry.command) ? undefined : 'command';
}

/** Where a page finds the sitting that an earlier page saved, or a new one. */
export function firstStep(saved: { isOpened: boolean; isBetweenGames?: true; ending?: Ending }): SessionStep {
  if (saved.ending) return { name: 'endScreen', closing: { ending: saved.ending, detail: '' } };
  if (saved.isBetweenGames) return { name: 'betweenGames' };
  return saved.isOpened ? PLAYING : { name: 'waiting' };
}

export function closingOf(step: SessionStep): Closing | undefined {
  return 'closing' in step ? step.closing : undefined;
}

/** Gives `step` itself when the event changes nothing. */
export function nextStep(step: SessionStep, event: SessionEvent): SessionStep {
  switch (step.name) {
    case 'waiting':
    case 'playing':
    case 'betweenGames':
      return beforeTheEnd(step, event);
    case 'ended':
    case 'endScreen':
    case 'stopped':
      return afterTheEnd(step, event);
    case 'left':
      return step;
  }
}

function beforeTheEnd(
  step: SessionStep & { name: 'waiting' | 'playing' | 'betweenGames' },
  event: SessionEvent,
): SessionStep {
  const left = (ending: Ending, detail: string): SessionStep => {
    if (step.name === 'waiting') return { name: 'left' };
    // Between games nothing is cut short.
    return { name: 'left', closing: { ending: step.name === 'betweenGames' ? 'finished' : ending, detail } };
  };
  if ('declined' in event && event.declined)
    return { name: event.kind === 'stopNow' ? 'stopped' : 'left', closing: event.declined };
  switch (event.kind) {
    case 'play':
      if (step.name === 'betweenGames') return event.sign === 'game' || event.sign === 'question' ? PLAYING : step;
      return step.name === 'waiting' ? PLAYING : step;
    case 'gameEnd':
      if (step.name !== 'playing') return step;
      if (event.hasOtherGames) return { name: 'betweenGames' };
      return { name: 'ended', closing: { ending: 'finished', detail: '' }, at: event.time };
    case 'activityEnd':
      return { name: 'ended', closing: event.closing, at: event.time };
    case 'lapse':
      return { name: 'waiting' };
    case 'stopNow':
      return { name: 'stopped', closing: { ending: 'stopped', detail: 'the adult stopped it at once' } };
    case 'exit':
      return left(event.isGameRunning ? 'stopped' : 'finished', 'EXIT was sent');
    case 'replaced':
      return event.canResume ? { name: 'left' } : left('stopped', 'another session was started');
    case 'leave':
      return { name: 'left' };
  }
}

function afterTheEnd(step: Extract<SessionStep, { closing: Closing }>, event: SessionEvent): SessionStep {
  const { closing } = step;
  switch (event.kind) {
    case 'play': {
      const isTidying = event.sign === 'command' && step.name === 'ended' && event.time - step.at <= TIDYING_MS;
      return step.name === 'stopped' || event.sign === 'press' || isTidying ? step : PLAYING;
    }
    case 'gameEnd':
    case 'activityEnd':
    case 'lapse':
      return step;
    case 'stopNow':
      return step.name === 'ended' ? { name: 'stopped', closing } : step;
    case 'exit':
    case 'replaced':
    case 'leave':
      return { name: 'left', closing };
  }
}
