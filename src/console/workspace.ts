import { Bus } from '../bus/bus.ts';
import { Link } from '../bus/link.ts';
import { accessProblem, type ServerInfo, withToken } from '../client/server.ts';
import { dialableUrl, type Parameters, readSettings } from '../client/settings.ts';
import { Library } from '../library/library.ts';
import type { Controls } from '../remote/protocol.ts';
import { type Cancel, systemClock } from '../util/clock.ts';
import { messageOf } from '../util/errors.ts';
import { Signal } from '../util/signal.ts';
import { Pictures } from '../view/pictures.ts';
import { Fleet } from './live/fleet.ts';
import { RecordSources } from './records/record-sources.ts';
import { Screen } from './stage/screen.ts';

const TOAST_MS = { good: 3000, problem: 10_000 };

/** The console's lasting parts, which every panel is given. */
export class Workspace {
  readonly changed = new Signal();
  readonly bus = new Bus();
  readonly clock = systemClock();
  readonly library = new Library();
  readonly pictures = new Pictures(() => this.library.content);
  readonly server: ServerInfo;
  readonly screen: Screen;
  readonly fleet: Fleet;
  readonly sources: RecordSources;
  link: Link | undefined;
  /** The bridge, as typed. Empty for none. */
  address = '';
  /** Why the bridge cannot be used. */
  linkProblem: string | undefined;
  toast: { text: string; level: keyof typeof TOAST_MS } | undefined;
  #cancelToast: Cancel | undefined;

  constructor(server: ServerInfo, parameters: Parameters) {
    const { settings } = readSettings(parameters);
    this.server = server;
    this.screen = new Screen(this.pictures, settings.renderer);
    this.fleet = new Fleet(this.bus, this.clock, parameters.tablet);
    this.fleet.changed.listen(() => this.changed.emit());
    this.sources = new RecordSources(server.hasData === true);
    this.sources.changed.listen(() => this.changed.emit());
    this.library.changed.listen(() => {
      this.pictures.refresh();
      this.changed.emit();
    });
    void this.library.open(server);
    void this.pictures.loadFurniture();
    this.connect(settings.rosbridge || (server.server ? '/rosbridge' : ''));
    if (server.server) void this.#checkAccess();
    document.addEventListener('visibilitychange', () => document.hidden || this.link?.probe());
  }

  connect(address: string): void {
    this.link?.close();
    Object.assign(this, { address, link: undefined, linkProblem: undefined });
    try {
      if (address)
        this.link = new Link(this.bus, withToken(new URL(dialableUrl(address, new URL(location.href)))).href);
    } catch (error) {
      this.linkProblem = messageOf(error);
    }
    this.link?.changed.listen((state) => {
      if (state === 'connected') this.fleet.call();
      this.changed.emit();
    });
    this.changed.emit();
  }

  /** Sends a control to the chosen tablet, tells the operator if it failed, and resolves with whether it was done. */
  control<Name extends keyof Controls>(name: Name, details: Controls[Name], done = ''): Promise<boolean> {
    return this.attempt(async () => {
      if (this.link?.state !== 'connected') throw new Error('the console has lost its link');
      await this.fleet.send(name, details);
      return done;
    });
  }

  /** Tells the operator what the work says of itself, or why it failed. */
  async attempt(work: () => Promise<string>): Promise<boolean> {
    try {
      const done = await work();
      if (done) this.tell(done);
      return true;
    } catch (error) {
      this.tell(`Not done: ${messageOf(error).replace(/\.$/, '')}.`, 'problem');
      return false;
    }
  }

  tell(text: string, level: keyof typeof TOAST_MS = 'good'): void {
    this.toast = { text, level };
    this.#cancelToast?.();
    this.#cancelToast = this.clock.after(TOAST_MS[level], () => {
      this.toast = undefined;
      this.changed.emit();
    });
    this.changed.emit();
  }

  async #checkAccess(): Promise<void> {
    this.linkProblem ??= await accessProblem();
    this.changed.emit();
  }
}
