import { CONTROLLER, gameOf } from '../../../core/journal/game-turns.ts';
import type {
  ActivityEnding,
  ActivityEntry,
  Ending,
  JournalRecord,
  QuestionName,
} from '../../../core/journal/records.ts';
import { isRecord } from '../../../core/messages/fields.ts';

export const STORIES = 'stories';
/** A lab's own node, in the records of a release that did not name it. */
const UNNAMED_NODE = 'node';

/** One playing of an activity, of a controller's game or of a lab's own node, through any reload. */
export interface Playing extends Partial<Omit<ActivityEnding, 'metrics'>> {
  activity: string;
  number: number;
  /** What shows that it was played: its `activity` records, a game's GameStates, or only its stories and questions. */
  basis: 'records' | 'states' | 'questions';
  level?: number;
  nextLevel?: number;
  game?: number;
  time: number;
  /** These three are on the sitting's clock. */
  beganMs: number;
  lastAskedMs?: number;
  endedMs?: number;
  metrics: Record<string, number>;
  /** A description of each of the activity's own columns. */
  columns: Record<string, string>;
}

type Named = JournalRecord & Partial<Pick<QuestionName, 'activity' | 'level' | 'questionType' | 'item' | 'tutorial'>>;

export const isMeasure = ({ activity }: { activity: string }): boolean =>
  activity === 'probe' || activity === 'questionnaire';

/** Whether it counts in the story game's charts. Game 0 on ROS does, and so does a node that cannot be told from it. */
export function isStoryGame({ activity, game }: Pick<Playing, 'activity' | 'game'>): boolean {
  return activity === STORIES || activity === UNNAMED_NODE || (activity === CONTROLLER && !game);
}

/** Undefined while it may still go on. `ending` is that of its sitting. */
export function outcomeOf(playing: Playing, ending: Ending | undefined): Playing['outcome'] | 'cut_off' {
  const { activity, basis, outcome } = playing;
  const isWholeSession = activity === STORIES || (basis === 'questions' && !isMeasure(playing));
  if (basis === 'records' && outcome) return outcome;
  if (isWholeSession && (ending === 'failed' || ending === 'finished')) return ending;
  // END is reported alike by a story game that has finished and by one that was stopped.
  if (isWholeSession && outcome && (ending === 'stopped' || ending === 'declined')) return 'stopped';
  return outcome ?? (ending && 'cut_off');
}

function numbersIn(performance: string): Record<string, number> {
  try {
    const parsed: unknown = JSON.parse(performance);
    const entries = Object.entries(isRecord(parsed) ? parsed : {});
    return Object.fromEntries(entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1])));
  } catch {
    return {};
  }
}

/** What one sitting played. Where there are no `activity` records, that is derived from GameStates and questions. */
export class ActivityLog {
  readonly #playings: Playing[] = [];
  /** The SAR number under which the activity in the page reports its GameStates. */
  #pageGame: number | undefined;
  #controller: 'game' | 'other' | undefined;
  #isEndSent = false;
  /** By SAR number, the level that the game's last START asked for. */
  readonly #askedLevels = new Map<number, number | undefined>();
  #now = { time: 0, ms: 0 };

  /** In the order that they began. */
  get playings(): Playing[] {
    return this.#playings.filter(({ basis, game }) => basis !== 'states' || game !== this.#pageGame);
  }

  get hasActivityInPage(): boolean {
    return this.#controller === 'game' || this.#pageGame !== undefined;
  }

  hear(record: JournalRecord, elapsedMs: number): void {
    this.#now = { time: record.time, ms: elapsedMs };
    // A plan reports as game 0, whichever games its steps are.
    if (record.kind === 'session' && 'planned' in record) this.#pageGame = 0;
    if (record.kind === 'session' && 'controller' in record) this.#controller = record.controller;
    else if (record.kind === 'activity') this.#hearActivity(record);
    else if (record.kind === 'control') this.#hearControl(record);
    else if (record.kind === 'state' && gameOf(record) !== this.#pageGame) this.#hearState(record);
    else if (record.kind === 'story') this.of(record);
  }

  /** Whose story, question or answer this is. The tutorial is no playing. */
  of(record: Named): { activity: string; playing?: Playing } {
    const { item, questionType, level, tutorial } = record;
    const measure = item && (questionType === 'probe' ? 'probe' : 'questionnaire');
    const activity = record.activity ?? measure ?? (this.#controller === 'other' ? UNNAMED_NODE : STORIES);
    if (tutorial) return { activity };
    const playing = item
      ? (this.#find(activity, item.measureNumber) ?? this.#add(activity, 'questions', item.measureNumber))
      : this.#playingOf(activity);
    this.#endMeasures('finished', playing);
    playing.level ||= level || undefined;
    playing.lastAskedMs = this.#now.ms;
    return { activity, playing };
  }

  /** A controller need not report START before it asks. */
  ofController(game: number): Playing {
    return this.#openGame(game) ?? Object.assign(this.#add(CONTROLLER, 'questions'), { game });
  }

  #find(name: string, wanted: number): Playing | undefined {
    return this.#playings.find(({ activity, number }) => activity === name && number === wanted);
  }

  #openGame(wanted: number): Playing | undefined {
    return this.#playings.findLast(({ game, outcome }) => game === wanted && !outcome);
  }

  #nextNumber(name: string): number {
    return this.#playings.filter(({ activity }) => activity === name).length + Number(name !== STORIES);
  }

  #add(activity: string, basis: Playing['basis'], number = this.#nextNumber(activity)): Playing {
    const { time, ms: beganMs } = this.#now;
    const playing = { activity, number, basis, time, beganMs, metrics: {}, columns: {} };
    this.#playings.push(playing);
    return playing;
  }

  /** GameStates do not say who sent them, so a game is a controller's until a node records something during it. */
  #playingOf(name: string): Playing {
    const last = this.#playings.findLast(({ activity }) => activity === name);
    if (last && (last.basis === 'records' || !last.outcome)) return last;
    const game = this.playings.findLast(({ activity, outcome }) => activity === CONTROLLER && !outcome);
    if (!game || this.hasActivityInPage) return last ?? this.#add(name, 'questions');
    return Object.assign(game, { number: this.#nextNumber(name), activity: name });
  }

  #hearActivity(record: ActivityEntry): void {
    const { activity, number, level } = record;
    const playing = this.#find(activity, number) ?? this.#add(activity, 'records', number);
    Object.assign(playing, { basis: 'records', level });
    if (record.event === 'began') {
      const { game, columns = {} } = record;
      Object.assign(playing, { game, columns, outcome: undefined, endedMs: undefined });
      this.#pageGame ??= gameOf(record);
    } else {
      const { outcome, detail, metrics = {}, nextLevel } = record;
      Object.assign(playing, { outcome, detail, metrics, nextLevel, endedMs: this.#now.ms });
    }
  }

  #hearControl(record: JournalRecord & { kind: 'control' }): void {
    this.#isEndSent ||= record.command === 'END';
    if (record.command === 'START') this.#askedLevels.set(gameOf(record), record.level);
  }

  #hearState(record: JournalRecord & { kind: 'state' }): void {
    const { state, performance } = record;
    const game = gameOf(record);
    const open = this.#openGame(game);
    if (state === 'END' && open) {
      Object.assign(open, { outcome: 'finished', metrics: numbersIn(performance), endedMs: this.#now.ms });
      this.#endMeasures(this.#isEndSent ? 'stopped' : 'finished');
    } else if (state === 'START' || state === 'IN_PROGRESS') {
      const name = this.#controller === 'game' && game === 0 ? STORIES : CONTROLLER;
      const playing = open ?? this.#add(name, 'states');
      if (playing.basis === 'records') return;
      if (playing.basis === 'questions' && state === 'START')
        Object.assign(playing, { time: this.#now.time, beganMs: this.#now.ms });
      Object.assign(playing, { basis: 'states', game, level: playing.level ?? this.#askedLevels.get(game) });
    }
  }

  /** A released probe or questionnaire recorded no end, but it was over once anything else went on. */
  #endMeasures(outcome: Playing['outcome'], except?: Playing): void {
    for (const playing of this.#playings)
      if (playing.basis === 'questions' && isMeasure(playing) && !playing.outcome && playing !== except)
        Object.assign(playing, { outcome, endedMs: playing.lastAskedMs });
  }
}
