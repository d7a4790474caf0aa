import type { Bus, Envelope } from '../../core/bus/bus.ts';
import { type GameHost, type GameReport, gameUnderWay, withReport } from '../../core/journal/game-turns.ts';
import { COMMAND, GAME_STATE, type GameStateName, nameOf, STORYTELLING } from '../../core/messages/constants.ts';
import type { GameState, OpalCommand, RobotState } from '../../core/messages/types.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { Signal } from '../../core/util/signal.ts';

/** Where play stands, as far as messages show, whether its controller is in the page or on a robot. */
export interface GameWatch {
  /** Of the game that is playing, or else of the last to report. Undefined until one has. */
  state: GameStateName | undefined;
  performance: string;
  /** The SET_CORRECT commands so far. */
  questions: number;
  /** From a SET_CORRECT until the answer is shown or cleared. */
  isAsking: boolean;
  robotLines: number;
  isRobotBusy: boolean;
}

export const NO_GAME: GameWatch = {
  state: undefined,
  performance: '',
  questions: 0,
  isAsking: false,
  robotLines: 0,
  isRobotBusy: false,
};

/** The game to which the adult's controls and the child's buttons go. */
export interface FollowedGame {
  /** Its SAR number. */
  game: number;
  state: GameStateName | undefined;
  host: GameHost;
}

interface Report extends GameReport {
  state: GameStateName;
  performance?: string;
}

export interface WatcherOptions {
  /** An activity runs in the page. */
  hasGame: boolean;
  /** The link to ROS, if there is one. */
  link(): object | undefined;
  /** What the games had reported before a reload. */
  reports: readonly GameReport[];
}

function withMessage(watch: GameWatch, { topic: { type }, message }: Envelope): GameWatch {
  if (type === 'sar_robot_command_msgs/RobotCommand')
    return { ...watch, robotLines: watch.robotLines + 1, isRobotBusy: true };
  if (type === 'sar_robot_command_msgs/RobotState') {
    const { doing_action, is_playing_sound } = message as RobotState;
    return { ...watch, isRobotBusy: doing_action || is_playing_sound };
  }
  const command = type === 'sar_opal_msgs/OpalCommand' ? (message as OpalCommand).command : undefined;
  if (command === COMMAND.SET_CORRECT) return { ...watch, questions: watch.questions + 1, isAsking: true };
  return command === COMMAND.SHOW_CORRECT || command === COMMAND.CLEAR ? { ...watch, isAsking: false } : watch;
}

/** Follows every game on the bus, in the page or on ROS. */
export class GameWatcher {
  /** A game has reported its state. */
  readonly changed = new Signal();
  readonly stop: Cancel;
  readonly #options: WatcherOptions;
  /** The numbers under which the page has reported. Another tablet on the bridge may use the same ones. */
  readonly #inPage = new Set<number>();
  #reports: Report[];
  #watch = NO_GAME;

  constructor(bus: Bus, options: WatcherOptions) {
    this.#options = options;
    this.#reports = options.reports.filter((report): report is Report => report.state in GAME_STATE);
    this.stop = bus.observe((envelope) => {
      if (envelope.topic.type === 'sar_game_command_msgs/GameState') this.#hearState(envelope);
      else this.#watch = withMessage(this.#watch, envelope);
    });
  }

  get watch(): GameWatch {
    const latest = gameUnderWay(this.#reports) ?? this.#reports[0];
    return { ...this.#watch, state: latest?.state, performance: latest?.performance ?? '' };
  }

  /** The game that last reported that it is playing, or else one that is ready: the page's own before any on ROS. */
  get followed(): FollowedGame {
    const ready = this.#reports.filter(({ state }) => state === 'READY');
    const readyInPage = ready.find(({ game }) => this.#inPage.has(game));
    const report = gameUnderWay(this.#reports) ?? readyInPage ?? ready[0] ?? this.#reports[0];
    return { game: report?.game ?? STORYTELLING, state: report?.state, host: this.#hostOf(report) };
  }

  /** The numbers of the games in the page that have not reported END. */
  get unfinishedInPage(): number[] {
    return this.#reports.filter(({ game, state }) => this.#inPage.has(game) && state !== 'END').map(({ game }) => game);
  }

  #hostOf(report: Report | undefined): GameHost {
    const { hasGame, link } = this.#options;
    if (hasGame && (!report || !link() || this.#inPage.has(report.game))) return 'page';
    return link() || (report && this.#inPage.has(report.game)) ? 'controller' : 'none';
  }

  #hearState({ message, via }: Envelope): void {
    const { game, state: code, performance } = message as GameState;
    const state = nameOf(GAME_STATE, code);
    if (!state) return;
    if (!via || via !== this.#options.link()) this.#inPage.add(game);
    this.#reports = withReport(this.#reports, { game, state, performance });
    this.changed.emit();
  }
}
