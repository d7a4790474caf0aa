import type { Bus, Envelope } from '../../../core/bus/bus.ts';
import { CONSOLE_TOPICS } from '../../../core/messages/console-topics.ts';
import { type Cancel, type Clock, every } from '../../../core/util/clock.ts';
import { randomId } from '../../../core/util/random-id.ts';
import { Signal } from '../../../core/util/signal.ts';
import { withTimeout } from '../../../core/util/timeout.ts';
import {
  type ControlMessage,
  type Controls,
  decode,
  encode,
  isSameSession,
  movedOnProblem,
  type Reply,
  type SessionName,
  STATUS_MESSAGE,
  STREAM_MESSAGE,
  type StatusMessage,
  type TabletStatus,
} from '../../../platform/remote/protocol.ts';
import { restoreStatusMessage } from '../../../platform/remote/restore.ts';
import { isWanted, type WantedTablet } from './tablet-choice.ts';
import { Watch } from './watch.ts';

const CALL_EVERY_MS = 1500;
/** After the first answer, how long other tablets have to answer before that one is taken to be alone. */
const ROLL_CALL_MS = 1000;
const MISSED_CALLS = 4;
const REPLY_TIMEOUT_MS = 4000;

export interface FleetOptions {
  /** A tablet is chosen unasked only if it alone fits this. */
  wanted?: WantedTablet;
  /** Tablets of any other study are not listed. */
  study?: string;
  /** Of the console's two links, the one that a tablet heard on `via` is not on. */
  otherLink?(via: Envelope['via']): object | undefined;
}

/** The tablets on the bridge, and the one that the operator has chosen. */
export class Fleet {
  readonly changed = new Signal();
  readonly watch = new Watch();
  /** The chosen tablet's last status. It stays chosen while out of reach, so that no control goes to another. */
  chosen: TabletStatus | undefined;
  readonly #clock: Clock;
  readonly #bus: Bus;
  readonly #present = new Map<string, { status: TabletStatus; missed: number; via: Envelope['via'] }>();
  /** A page says that it is hidden after it has said that it is gone, and must not be taken to be back. */
  readonly #gone = new Set<string>();
  /** Pages that were open beside the chosen one, and so are not what it has become by a reload. */
  readonly #others = new Set<string>();
  readonly #awaited = new Map<string, (reply: Reply) => void>();
  readonly #options: FleetOptions;
  #isCalling = false;
  #rollCall: Cancel | undefined;
  #hasTwin = false;
  /** True once several tablets have fitted. From then on, only the operator chooses. */
  #mustAsk = false;

  constructor(bus: Bus, clock: Clock, options: FleetOptions = {}) {
    this.#clock = clock;
    this.#options = options;
    this.#bus = bus;
    bus.advertise(CONSOLE_TOPICS.control);
    bus.listen(CONSOLE_TOPICS.status, ({ message, via }) =>
      this.#hearStatus(decode(STATUS_MESSAGE, message, restoreStatusMessage), via),
    );
    bus.subscribe(CONSOLE_TOPICS.stream, (message) => {
      const part = decode(STREAM_MESSAGE, message);
      if (!part || part.from !== this.chosen?.id) return;
      const wasInStep = this.watch.isInStep;
      this.watch.hear(part);
      if (wasInStep && !this.watch.isInStep) this.call();
    });
  }

  get tablets(): TabletStatus[] {
    return [...this.#present.values()].map(({ status }) => status).sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Tablets have begun to answer, and one may yet be chosen unasked. */
  get isTakingRoll(): boolean {
    return this.#rollCall !== undefined;
  }

  /** The name of the tablet that the URL asks for, while it has not answered. */
  get missingName(): string | undefined {
    const { wanted = {} } = this.#options;
    return this.tablets.some((tablet) => isWanted(wanted, tablet)) ? undefined : wanted.name;
  }

  get chosenVia(): Envelope['via'] {
    return this.#present.get(this.chosen?.id ?? '')?.via;
  }

  get isChosenPresent(): boolean {
    return this.#present.has(this.chosen?.id ?? '');
  }

  /** Calls the tablets until cancelled. Left uncalled they soon fall silent. */
  keepCalling(): Cancel {
    this.#isCalling = true;
    this.call();
    const stop = every(this.#clock, CALL_EVERY_MS, () => {
      for (const [id, tablet] of this.#present) if (++tablet.missed > MISSED_CALLS) this.#lose(id);
      this.call();
    });
    return () => {
      this.#isCalling = false;
      stop();
    };
  }

  call(): void {
    if (this.#isCalling)
      this.#say({ kind: 'call', watching: this.chosen?.id ?? '', wantsSnapshot: !this.watch.isInStep });
  }

  choose(id: string): void {
    this.#others.clear();
    this.#hasTwin = false;
    this.#follow(id);
  }

  #follow(id: string): void {
    this.chosen = this.#present.get(id)?.status ?? this.chosen;
    this.watch.reset();
    this.call();
    this.changed.emit();
  }

  /**
   * Resolves when the chosen tablet has done it, with anything that it answers, and otherwise rejects with why not.
   * `shown` is the session that the operator had before them. Only a question to the tablet goes without it.
   */
  async send<Name extends keyof Controls>(name: Name, details: Controls[Name], shown?: SessionName): Promise<unknown> {
    const { chosen } = this;
    if (!chosen || !this.isChosenPresent) throw new Error('the tablet is out of reach');
    const meantFor = shown && { participant: shown.participant, session: shown.session };
    // Refused here too, as not every tablet heeds `meantFor`.
    if (meantFor && !isSameSession(meantFor, chosen) && !(name === 'note' && chosen.takesLateNotes))
      throw new Error(movedOnProblem(meantFor, chosen));
    const request = randomId(6);
    const reply = new Promise<Reply>((resolve) => this.#awaited.set(request, resolve));
    this.#say({ kind: 'control', to: chosen.id, request, name, details, meantFor }, this.chosenVia);
    try {
      const { problem, result } = await withTimeout(
        reply,
        REPLY_TIMEOUT_MS,
        `${chosen.name} did not answer`,
        this.#clock,
      );
      if (problem !== undefined) throw new Error(problem);
      return result;
    } finally {
      this.#awaited.delete(request);
    }
  }

  /** Has the study's tablets ask their server at once for what has changed, such as the roster or a deletion. */
  announceChange(): void {
    this.#say({ kind: 'changed' });
  }

  #say(message: ControlMessage, onlyOn?: Envelope['via']): void {
    // Mark it as received from the other link, so that it is not forwarded there.
    const via = onlyOn && this.#options.otherLink?.(onlyOn);
    this.#bus.deliver({
      topic: CONSOLE_TOPICS.control,
      message: encode({ ...message, study: this.#options.study }),
      via,
    });
  }

  #hearStatus(message: StatusMessage | undefined, via: Envelope['via']): void {
    if (message?.kind === 'reply') this.#awaited.get(message.request)?.(message);
    if (message?.kind === 'gone') {
      this.#gone.add(message.id);
      this.#lose(message.id);
    }
    if (message?.kind !== 'status') return;
    const { status } = message;
    if (this.#gone.has(status.id) || (status.study !== undefined && status.study !== this.#options.study)) return;
    const { chosen } = this;
    this.#present.set(status.id, { status, missed: 0, via });
    if (!chosen) this.#considerChoosing(status);
    else if (status.id === chosen.id) {
      this.chosen = status;
      this.watch.expect(status.streamed, status.now);
      for (const other of this.tablets.filter(({ id }) => id !== chosen.id)) {
        this.#others.add(other.id);
        this.#hasTwin ||= isWanted(chosen, other);
      }
    } else if (this.#isReloadOf(chosen, status)) this.#follow(status.id);
    this.changed.emit();
  }

  /** Two tabs of one browser have one name and device, and then only their sessions tell them apart. */
  #isReloadOf(chosen: TabletStatus, status: TabletStatus): boolean {
    if (this.isChosenPresent || this.#others.has(status.id) || !isWanted(chosen, status)) return false;
    return !this.#hasTwin || isSameSession(chosen, status);
  }

  #considerChoosing(status: TabletStatus): void {
    const { wanted = {} } = this.#options;
    if (!isWanted(wanted, status)) return;
    if (status.id === wanted.id) this.choose(status.id);
    else if (!this.#mustAsk) this.#rollCall ??= this.#clock.after(ROLL_CALL_MS, () => this.#endRollCall(wanted));
  }

  #endRollCall(wanted: WantedTablet): void {
    this.#rollCall = undefined;
    const [first, second] = this.tablets.filter((tablet) => isWanted(wanted, tablet));
    this.#mustAsk = second !== undefined;
    if (first && !second && !this.chosen) this.choose(first.id);
    else this.changed.emit();
  }

  #lose(id: string): void {
    this.#present.delete(id);
    this.changed.emit();
  }
}
