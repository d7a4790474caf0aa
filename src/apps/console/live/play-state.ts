import type { StepName } from '../../../core/journal/session-step.ts';
import type { GameCommandName, GameStateName } from '../../../core/messages/constants.ts';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import type { Tone } from '../../../platform/ui/widgets.tsx';

/** What Live shows and offers. A tablet's step and its game's state give one row of `PLAY_STATES`. */

interface PlayState {
  /** For the Game chip. */
  words: string;
  tone: Tone;
  /** The game commands that would do something. */
  commands: GameCommandName[];
}

const RESPONSE_COMMANDS: GameCommandName[] = ['WAIT_FOR_RESPONSE', 'SKIP_RESPONSE'];
const WHILE_PLAYING: GameCommandName[] = ['PAUSE', 'PLAY_TUTORIAL', 'END', ...RESPONSE_COMMANDS];

const PLAY_STATES = {
  noGame: { words: 'none', tone: 'note', commands: [] },
  // A controller on ROS may never report its state, so any command might do something.
  unreported: { words: 'none', tone: 'note', commands: ['START', 'CONTINUE', ...WHILE_PLAYING] },
  loading: { words: 'loading', tone: 'note', commands: ['START', 'PLAY_TUTORIAL'] },
  ready: { words: 'ready', tone: 'note', commands: ['START', 'PLAY_TUTORIAL', 'END'] },
  starting: { words: 'starting', tone: 'good', commands: WHILE_PLAYING },
  playing: { words: 'in progress', tone: 'good', commands: WHILE_PLAYING },
  tutorial: { words: 'tutorial', tone: 'good', commands: ['START', 'PAUSE', 'END', ...RESPONSE_COMMANDS] },
  timedOut: { words: 'timed out', tone: 'problem', commands: WHILE_PLAYING },
  paused: { words: 'paused', tone: 'problem', commands: ['CONTINUE', 'PLAY_TUTORIAL', 'END', ...RESPONSE_COMMANDS] },
  ended: { words: 'ended', tone: 'note', commands: [] },
} satisfies Record<string, PlayState>;

type PlayStateName = keyof typeof PLAY_STATES;

const BY_GAME_STATE: Record<GameStateName, PlayStateName> = {
  READY: 'ready',
  START: 'starting',
  IN_PROGRESS: 'playing',
  TUTORIAL: 'tutorial',
  USER_TIMEOUT: 'timedOut',
  PAUSED: 'paused',
  END: 'ended',
};

function beforeTheEnd({ game, gameHost, place }: TabletStatus): PlayStateName {
  if (game === undefined) return ({ none: 'noGame', controller: 'unreported', page: 'loading' } as const)[gameHost];
  if (game === 'READY' || game === 'END') return BY_GAME_STATE[game];
  if (place?.isPaused) return 'paused';
  // An activity in the page reports PAUSED all through a renewed wait, when the child can answer.
  return game === 'PAUSED' && gameHost === 'page' && place ? 'playing' : BY_GAME_STATE[game];
}

/** A controller outlives the sitting, and may be started again. */
function afterTheEnd(tablet: TabletStatus): PlayStateName {
  const name = beforeTheEnd(tablet);
  return tablet.gameHost === 'controller' && (name === 'ready' || name === 'unreported') ? name : 'ended';
}

const BY_STEP: Record<StepName, (tablet: TabletStatus) => PlayStateName> = {
  waiting: beforeTheEnd,
  playing: beforeTheEnd,
  betweenGames: beforeTheEnd,
  ended: afterTheEnd,
  endScreen: afterTheEnd,
  stopped: afterTheEnd,
  left: () => 'ended',
};

export function playStateOf(tablet: TabletStatus): PlayState {
  // A tablet of a later release may be in a step that this console does not know.
  const name = (BY_STEP[tablet.step] ?? beforeTheEnd)(tablet);
  const state: PlayState = PLAY_STATES[name];
  // A wait for the start button is no question, but it can be renewed or skipped once it has run out.
  const isWaiting = name === 'unreported' || tablet.place?.question !== undefined || tablet.game === 'PAUSED';
  const needless = [...(isWaiting ? [] : RESPONSE_COMMANDS), ...('manager' in tablet.nodes ? ['START'] : [])];
  return { ...state, commands: state.commands.filter((command) => !needless.includes(command)) };
}
