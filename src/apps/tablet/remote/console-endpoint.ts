import type { Envelope, Publisher } from '../../../core/bus/bus.ts';
import { Link } from '../../../core/bus/link.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { CONSOLE_TOPICS, isConsoleTopic } from '../../../core/messages/console-topics.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { randomId } from '../../../core/util/random-id.ts';
import { listenToAll } from '../../../core/util/signal.ts';
import { steadyNow } from '../../../core/util/steady-time.ts';
import { checkAccess, consoleSocketPath } from '../../../platform/client/data-requests.ts';
import { type ServerInfo, withToken } from '../../../platform/client/server.ts';
import { dialableUrl } from '../../../platform/client/settings.ts';
import {
  CONTROL_MESSAGE,
  type ControlMessage,
  decode,
  encode,
  isSameSession,
  movedOnProblem,
} from '../../../platform/remote/protocol.ts';
import { shareSamples } from '../../../platform/remote/samples.ts';
import { Stream } from '../../../platform/remote/stream.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import { type ControlParts, runControl } from './controls.ts';
import { latestRecords } from './latest-records.ts';
import { LivePlace } from './live-place.ts';
import { type StatusParts, statusOf, studyIdOf } from './status.ts';

const STATUS_DELAY_MS = 20;
const SESSIONS_OPEN_TO_NOTES = 3;

interface EndpointParts extends Omit<ControlParts, 'place'>, StatusParts {
  server: ServerInfo;
}

/** The tablet's end of the console. It lasts as long as the page, through every session. */
export class ConsoleEndpoint {
  readonly #parts: EndpointParts;
  readonly #id = randomId(6);
  readonly #stream: Stream;
  readonly #place: LivePlace;
  readonly #publishStatus: Publisher<'std_msgs/String'>;
  /** For a study with a server, or a session with no link of its own. It carries none of the game. */
  #ownLink: Link | undefined;
  #ownAddress = '';
  #wasConnected = false;
  #lastStatus = '';
  /** The session that was under way before this module had loaded, until its earlier events have been read. */
  #unread: Session | undefined;
  /** The latest, newest first. The adult may finish a note on one after the next has begun. */
  #sessions: Session[];

  constructor(parts: EndpointParts) {
    const { bus, clock, journal, launcher, alerts, audio, cover, settings } = parts;
    this.#parts = parts;
    this.#unread = launcher.session;
    this.#sessions = launcher.session ? [launcher.session] : [];
    this.#place = new LivePlace(parts.store);
    // On a timer, so that an answer is stored and replied to before any work is done for the console.
    this.#place.changed.listen(() => clock.after(STATUS_DELAY_MS, () => this.#update()));
    this.#publishStatus = bus.advertise(CONSOLE_TOPICS.status);
    const publishPart = bus.advertise(CONSOLE_TOPICS.stream);
    this.#stream = new Stream(
      clock,
      () => launcher.session?.tablet.stage,
      (part) => publishPart(encode({ ...part, from: this.#id })),
    );
    shareSamples(bus, clock, this.#id, (via) => via instanceof Worker);
    bus.listen(CONSOLE_TOPICS.control, ({ message, via }) => void this.#hear(decode(CONTROL_MESSAGE, message), via));
    journal.appended.listen((record) => this.#isLateNote(record) || this.#stream.add(record));
    launcher.launched.listen((session) => {
      this.#sessions = [session, ...this.#sessions].slice(0, SESSIONS_OPEN_TO_NOTES);
      this.#stream.restart();
      this.#place.stop();
      if (session.journal !== journal) session.journal.appended.listen((record) => this.#stream.add(record));
      session.tablet.exited.listen(() => this.#stream.flush());
    });
    // EXIT closes the session's link at once, and the mirror should show the end screen.
    launcher.session?.tablet.exited.listen(() => this.#stream.flush());
    const changes = [launcher, alerts, audio.device, cover, settings, parts.library].map(({ changed }) => changed);
    listenToAll(changes, () => this.#update());
    document.addEventListener('visibilitychange', () => {
      if (!document.hidden) this.#ownLink?.probe();
      this.#update();
    });
    window.addEventListener('pagehide', () => this.#publishStatus(encode({ kind: 'gone', id: this.#id })));
    this.#update();
  }

  /** A note on an earlier session must not show among this child's events. */
  #isLateNote(record: JournalRecord): boolean {
    const { session } = this.#parts.launcher;
    return record.kind === 'note' && session !== undefined && !isSameSession(record, session.settings);
  }

  #update(): void {
    this.#chooseLink();
    const isConnected = (this.#ownLink ?? this.#parts.launcher.session?.link)?.state === 'connected';
    const isBack = isConnected && !this.#wasConnected;
    // Unpairing closes the socket, and a browser is not told why.
    if (this.#wasConnected && !isConnected && this.#parts.server.needsToken) void checkAccess();
    this.#wasConnected = isConnected;
    if (!this.#stream.isWatched) this.#place.stop();
    if (isBack) this.#stream.snapshot();
    if (isBack || this.#stream.isWatched) this.#sendStatus(isBack);
  }

  #chooseLink(): void {
    const {
      launcher,
      server,
      alerts,
      bus,
      settings,
      roster: { study },
    } = this.#parts;
    const served = server.server && !alerts.get('access') ? '/rosbridge' : '';
    const besideGame = launcher.session?.settings.rosbridge ? '' : settings.consoleAddress || served;
    // A server that was started without its data folder still has its bridge.
    const throughServer = served && server.hasData ? consoleSocketPath(study.id) : served;
    const address = study.isServed ? settings.consoleAddress || throughServer : besideGame;
    if (address === this.#ownAddress) return;
    this.#ownAddress = address;
    this.#ownLink?.close();
    this.#ownLink = undefined;
    if (address === '') return;
    try {
      const url = withToken(new URL(dialableUrl(address, new URL(location.href))));
      this.#ownLink = new Link(bus, url.href, { carries: isConsoleTopic });
      this.#ownLink.changed.listen((state) => state !== 'closed' && this.#update());
    } catch (error) {
      alerts.set('console', { text: messageOf(error), tip: 'Change the console setting.' });
    }
  }

  #sendStatus(evenIfSame: boolean): void {
    const { session } = this.#parts.launcher;
    if (!session) return;
    if (this.#stream.isWatched) void this.#place.follow(session);
    const status = { ...statusOf(this.#parts, session), place: this.#place.follower?.placeAt(steadyNow()) };
    const json = JSON.stringify(status);
    if (json === this.#lastStatus && !evenIfSame) return;
    this.#lastStatus = json;
    const moment = { id: this.#id, streamed: this.#stream.count, now: steadyNow() };
    this.#publishStatus(encode({ kind: 'status', status: { ...status, ...moment } }));
  }

  #watch(wantsSnapshot: boolean): void {
    const { journal, store, launcher } = this.#parts;
    const session = this.#unread;
    this.#unread = undefined;
    this.#stream.watch(wantsSnapshot);
    if (!session) return;
    latestRecords(journal, store, session).then(
      (records) => session === launcher.session && this.#stream.backfill(records),
      () => undefined,
    );
  }

  /** Its own server admits only the study's consoles. Anywhere else, a console must name the study. */
  #obeys(message: ControlMessage, via: Envelope['via']): boolean {
    const study = studyIdOf(this.#parts.roster);
    const isFromOwnServer = via === this.#ownLink && this.#ownAddress === consoleSocketPath(study ?? '');
    return study === undefined || message.study === study || isFromOwnServer || via === undefined;
  }

  async #hear(message: ControlMessage | undefined, via: Envelope['via']): Promise<void> {
    if (!message || !this.#obeys(message, via)) return;
    const { session } = this.#parts.launcher;
    if (message.kind === 'call') {
      if (message.watching === this.#id) this.#watch(message.wantsSnapshot === true);
      this.#sendStatus(true);
    } else if (message.kind === 'changed' || message.kind === 'delete') {
      await (await this.#parts.loadSync()).catchUp();
    } else if (message.kind === 'control' && message.to === this.#id && session) {
      const reply = await this.#obey(message, session).then(
        (result) => ({ result }),
        (error) => ({ problem: messageOf(error) }),
      );
      this.#publishStatus(encode({ kind: 'reply', request: message.request, ...reply }));
    }
  }

  async #obey({ name, details, meantFor }: ControlMessage & { kind: 'control' }, current: Session): Promise<unknown> {
    const meant = meantFor ?? current.settings;
    const open = name === 'note' && !this.#parts.roster.deleted.includes(meant.participant) ? this.#sessions : [];
    const session = [current, ...open].find(({ settings }) => isSameSession(settings, meant));
    if (!session) throw new Error(movedOnProblem(meant, current.settings));
    return runControl(name, details, session, { ...this.#parts, place: this.#place });
  }
}
