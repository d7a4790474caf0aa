import type { JournalRecord } from '../../../core/journal/records.ts';

/** What an activity logs when it gives up waiting for a line to be spoken. Every release has used these words. */
const UNFINISHED_LINE = 'The robot did not report finishing its line';

interface PageLoad {
  /** The toucan stood in for a robot, and so spoke every line. */
  hasStandIn?: true;
  hasRobotLine?: true;
  hasToucanSpoken?: true;
}

function speakerIn({ hasStandIn, hasRobotLine, hasToucanSpoken }: PageLoad): 'toucan' | 'robot' | undefined {
  if (hasRobotLine && !hasStandIn) return 'robot';
  return hasStandIn || hasToucanSpoken ? 'toucan' : undefined;
}

/** Who spoke in one sitting. A reload can change that, so each run is judged apart. */
export class Speakers {
  readonly #runs = new Map<string, PageLoad>();
  lines = 0;
  unfinishedLines = 0;

  /** Undefined where the records show no speech. */
  get playedBy(): 'toucan' | 'robot' | 'both' | undefined {
    const [first, second] = new Set([...this.#runs.values()].flatMap((run) => speakerIn(run) ?? []));
    return second ? 'both' : first;
  }

  hear(record: JournalRecord): void {
    if (record.kind === 'robot' && record.command === 'DO' && record.text !== '') {
      this.lines += 1;
      this.#note(record, 'hasRobotLine');
    } else if (record.kind === 'session' && 'controller' in record) {
      if (String(record.settings?.nodes).split(',').includes('robot')) this.#note(record, 'hasStandIn');
    } else if (record.kind === 'cue') {
      // The first release recorded no settings, but only its stand-in woke the toucan.
      if (record.sitting === undefined && record.cue.asleep === false) this.#note(record, 'hasStandIn');
      if (record.cue.talking) this.#note(record, 'hasToucanSpoken');
    } else if (record.kind === 'log' && record.text.includes(UNFINISHED_LINE)) this.unfinishedLines += 1;
  }

  #note({ run }: JournalRecord, sign: keyof PageLoad): void {
    const known = this.#runs.get(run);
    if (!known?.[sign]) this.#runs.set(run, { ...known, [sign]: true });
  }
}
