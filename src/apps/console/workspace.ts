import { Bus } from '../../core/bus/bus.ts';
import { Link } from '../../core/bus/link.ts';
import { CONSOLE_TOPICS } from '../../core/messages/console-topics.ts';
import { type Cancel, systemClock } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import { listenToAll, Signal } from '../../core/util/signal.ts';
import { Content } from '../../formats/files/content.ts';
import { consoleSocketPath } from '../../platform/client/data-requests.ts';
import { RosterCopy } from '../../platform/client/roster-copy.ts';
import { accessProblem, type ServerInfo, withToken } from '../../platform/client/server.ts';
import { dialableUrl, type Parameters, readSettings } from '../../platform/client/settings.ts';
import { knownStudies } from '../../platform/client/studies.ts';
import { Library } from '../../platform/library/library.ts';
import type { Controls, SessionName } from '../../platform/remote/protocol.ts';
import { Pictures } from '../../platform/view/pictures.ts';
import { followDeletions } from './follow-deletions.ts';
import { Drafts } from './live/drafts.ts';
import { Fleet } from './live/fleet.ts';
import { MarkerButtons } from './live/marker-buttons.ts';
import { putChoiceInUrl, wantedTablet } from './live/tablet-choice.ts';
import { TabletPictures } from './live/tablet-pictures.ts';
import { PILOT_PARAMETER } from './pilot/tried-pilot.ts';
import { RecordSources } from './records/record-sources.ts';
import { Screen } from './stage/screen.ts';

const TOAST_MS = { good: 3000, problem: 10_000 };

/** The console's lasting parts, which every panel is given. */
export class Workspace {
  readonly changed = new Signal();
  readonly bus = new Bus();
  readonly clock = systemClock();
  readonly library = new Library();
  /** The console's own, under the pictures of the chosen tablet's pack. */
  content = this.library.content;
  readonly pictures = new Pictures(() => this.content);
  readonly server: ServerInfo;
  /** The console shows the pilot of Try this plan, in place of the server's study. It has no tablets. */
  readonly isOnTriedPilot: boolean;
  readonly screen: Screen;
  readonly fleet: Fleet;
  readonly drafts = new Drafts();
  readonly markers: MarkerButtons;
  readonly sources: RecordSources;
  readonly roster: RosterCopy;
  readonly tabletPictures: TabletPictures;
  /** To the study's own server, on which its tablets report. */
  readonly serverLink: Link | undefined;
  /** To a bridge, for tablets that have no such server. */
  bridgeLink: Link | undefined;
  /** The bridge, as typed. Empty for none. */
  address = '';
  /** Why the bridge cannot be used. */
  linkProblem: string | undefined;
  toast: { text: string; level: keyof typeof TOAST_MS } | undefined;
  #cancelToast: Cancel | undefined;

  constructor(server: ServerInfo, roster: RosterCopy, parameters: Parameters) {
    const { settings } = readSettings(parameters);
    this.server = server;
    this.isOnTriedPilot = PILOT_PARAMETER in parameters;
    this.screen = new Screen(this.pictures, settings.renderer);
    const { study } = roster;
    this.roster = roster;
    this.fleet = new Fleet(this.bus, this.clock, {
      wanted: wantedTablet(parameters),
      study: parameters.study || study.id,
      otherLink: (via) => (via === this.serverLink ? this.bridgeLink : this.serverLink),
    });
    this.fleet.changed.listen(() => this.fleet.chosen && putChoiceInUrl(this.fleet.chosen));
    this.markers = new MarkerButtons(study);
    // Before any refresh, which takes a deleted child's name out of the roster. The buttons serve every study.
    for (const known of knownStudies()) {
      const copy = new RosterCopy(known, undefined, '');
      new MarkerButtons(known).clean(copy.roster, copy.deleted);
    }
    roster.changed.listen(() => {
      this.markers.clean(roster.roster, roster.deleted);
      this.drafts.forget(roster.deleted);
    });
    followDeletions(roster);
    this.sources = new RecordSources(roster);
    this.tabletPictures = new TabletPictures(this.fleet);
    listenToAll([this.fleet.changed, this.sources.changed, roster.changed], () => this.changed.emit());
    listenToAll([this.library.changed, this.tabletPictures.changed], () => {
      const { content } = this.library;
      const { layer } = this.tabletPictures;
      this.content = layer ? new Content([layer, ...content.layers]) : content;
      this.pictures.refresh();
      this.changed.emit();
    });
    void this.library.open(server, study);
    void this.pictures.loadFurniture();
    void roster.refresh();
    if (this.isOnTriedPilot) return;
    if (study.isServed && server.hasData) this.serverLink = this.#dial(consoleSocketPath(study.id));
    const bridge = settings.rosbridge || (server.server ? '/rosbridge' : '');
    this.connect(this.serverLink && bridge === '/rosbridge' ? '' : bridge);
    if (server.server) void this.#checkAccess();
    document.addEventListener('visibilitychange', () => document.hidden || this.link?.probe());
  }

  /** The link that the chosen tablet is on, or else the main one. */
  get link(): Link | undefined {
    return this.bridgeLink && this.fleet.chosenVia === this.bridgeLink
      ? this.bridgeLink
      : (this.serverLink ?? this.bridgeLink);
  }

  connect(address: string): void {
    this.bridgeLink?.close();
    Object.assign(this, { address, bridgeLink: undefined, linkProblem: undefined });
    try {
      if (address) this.bridgeLink = this.#dial(address);
    } catch (error) {
      this.linkProblem = messageOf(error);
    }
    this.changed.emit();
  }

  #dial(address: string): Link {
    const url = withToken(new URL(dialableUrl(address, new URL(location.href))));
    // What a tablet says on one link must not be passed on to the other.
    const link = new Link(this.bus, url.href, { sends: ({ topic }) => topic.name === CONSOLE_TOPICS.control.name });
    link.changed.listen((state) => {
      if (state === 'connected') this.fleet.call();
      this.changed.emit();
    });
    return link;
  }

  /** Sends a control to the chosen tablet, for the session that is shown now unless another is given. */
  async send<Name extends keyof Controls>(name: Name, details: Controls[Name], shown?: SessionName): Promise<unknown> {
    if (this.link?.state !== 'connected') throw new Error('the console has lost its link');
    return this.fleet.send(name, details, shown ?? this.fleet.chosen);
  }

  /** Sends a control, tells the operator if it failed, and resolves with whether it was done. */
  control<Name extends keyof Controls>(
    name: Name,
    details: Controls[Name],
    done = '',
    shown?: SessionName,
  ): Promise<boolean> {
    return this.attempt(async () => {
      await this.send(name, details, shown);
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
    const isTablet = this.server.role === 'tablet';
    this.linkProblem ??= isTablet
      ? 'This browser is paired as a tablet. Open the console address that opal serve printed, which has the operator’s token.'
      : await accessProblem();
    this.changed.emit();
  }
}
