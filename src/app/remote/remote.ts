import type { Publisher } from '../../bus/bus.ts';
import { Link } from '../../bus/link.ts';
import { isDeletable } from '../../journal/deletion.ts';
import { randomId } from '../../journal/records.ts';
import { messageOf } from '../../messages/errors.ts';
import type { App } from '../app.ts';
import { keeperOf } from '../data/index.ts';
import { withToken } from '../server.ts';
import type { Session } from '../session.ts';
import { dialableUrl } from '../settings.ts';
import { runControl } from './controls.ts';
import { latestRecords } from './latest-records.ts';
import { CONSOLE_TOPICS, type ControlMessage, decode, encode, isConsoleTopic } from './protocol.ts';
import { shareSamples } from './samples.ts';
import { consoleSetting, statusOf } from './status.ts';
import { Stream } from './stream.ts';

/** The tablet's end of the console. It lasts as long as the page, through every session. */
export class Remote {
  readonly #app: App;
  readonly #id = randomId(6);
  readonly #stream: Stream;
  readonly #publishStatus: Publisher<'std_msgs/String'>;
  /** For a session with no link of its own. It carries none of the game. */
  #ownLink: Link | undefined;
  #ownAddress = '';
  #wasConnected = false;
  #lastStatus = '';
  /** The session that was under way before this module had loaded, until its earlier events have been read. */
  #unread: Session | undefined;

  constructor(app: App) {
    const { bus } = app;
    this.#app = app;
    this.#unread = app.session;
    this.#publishStatus = bus.advertise(CONSOLE_TOPICS.status);
    const publishPart = bus.advertise(CONSOLE_TOPICS.stream);
    this.#stream = new Stream(
      app.clock,
      () => app.session?.tablet.stage,
      (part) => publishPart(encode({ ...part, from: this.#id })),
    );
    shareSamples(bus, app.clock, this.#id, (via) => via instanceof Worker);
    bus.subscribe(CONSOLE_TOPICS.control, (message) => void this.#hear(decode(message)));
    app.journal.appended.listen((record) => this.#stream.add(record));
    app.launched.listen(({ tablet, journal }) => {
      this.#stream.restart();
      if (journal !== app.journal) journal.appended.listen((record) => this.#stream.add(record));
      tablet.exited.listen(() => this.#stream.flush());
    });
    // EXIT closes the session's link at once, and the mirror should show the end screen.
    app.session?.tablet.exited.listen(() => this.#stream.flush());
    app.changed.listen(() => this.#update());
    document.addEventListener('visibilitychange', () => {
      if (!document.hidden) this.#ownLink?.probe();
      this.#update();
    });
    window.addEventListener('pagehide', () => this.#publishStatus(encode({ kind: 'gone', id: this.#id })));
    this.#update();
  }

  #update(): void {
    this.#chooseLink();
    const isConnected = (this.#ownLink ?? this.#app.session?.link)?.state === 'connected';
    const isBack = isConnected && !this.#wasConnected;
    this.#wasConnected = isConnected;
    if (isBack) this.#stream.snapshot();
    if (isBack || this.#stream.isWatched) this.#sendStatus(isBack);
  }

  #chooseLink(): void {
    const { session, server, alerts, bus } = this.#app;
    const served = server.server && !alerts.get('access') ? '/rosbridge' : '';
    const address = session?.settings.rosbridge ? '' : consoleSetting(this.#app) || served;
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
    const { session } = this.#app;
    if (!session) return;
    const status = statusOf(this.#app, session);
    const json = JSON.stringify(status);
    if (json === this.#lastStatus && !evenIfSame) return;
    this.#lastStatus = json;
    const moment = { id: this.#id, streamed: this.#stream.count, now: Date.now() };
    this.#publishStatus(encode({ kind: 'status', status: { ...status, ...moment } }));
  }

  #watch(wantsSnapshot: boolean): void {
    const [app, session] = [this.#app, this.#unread];
    this.#unread = undefined;
    this.#stream.watch(wantsSnapshot);
    if (!session) return;
    latestRecords(app, session).then(
      (records) => session === app.session && this.#stream.backfill(records),
      () => undefined,
    );
  }

  async #hear(message: ControlMessage | undefined): Promise<void> {
    const { session } = this.#app;
    if (message?.kind === 'call') {
      if (message.watching === this.#id) this.#watch(message.wantsSnapshot);
      this.#sendStatus(true);
    } else if (message?.kind === 'delete' && isDeletable(message.participant)) {
      await keeperOf(this.#app).forget(message.participant);
    } else if (message?.kind === 'control' && message.to === this.#id && session) {
      const reply = await runControl(message.name, message.details, session, this.#app).then(
        (result) => ({ result }),
        (error) => ({ problem: messageOf(error) }),
      );
      this.#publishStatus(encode({ kind: 'reply', request: message.request, ...reply }));
    }
  }
}
