import { AudioOutput } from '../audio/output.ts';
import type { Bus } from '../bus/bus.ts';
import { systemClock } from '../bus/clock.ts';
import { Signal } from '../bus/signal.ts';
import { Journal } from '../journal/journal.ts';
import { BrowserStore } from '../journal/store.ts';
import { STAGE_HIDDEN, STAGE_QUERY } from '../messages/topics.ts';
import { Pictures } from '../view/pictures.ts';
import { reportPointers } from '../view/pointers.ts';
import { StageView } from '../view/stage-view.ts';
import { Alerts } from './alerts.ts';
import { Library } from './library.ts';
import { previewParameters } from './own-content/preview.ts';
import { Study } from './own-content/study.ts';
import { lastLaunch, savedSettings } from './saved.ts';
import { accessProblem, fetchServerInfo, type ServerInfo } from './server.ts';
import { type PageParts, Session } from './session.ts';
import { opensStage, type Parameters, readSettings } from './settings.ts';
import { localStore } from './stored.ts';

/** The parameters that say what to run, as opposed to how. */
const LAUNCH_KEYS = ['rosbridge', 'nodes', 'participant', 'session', 'resume'];
const IDLE: Parameters = { rosbridge: '', nodes: '', extra_nodes: '' };
// Drawing a frame would hold up the storing of an answer, which the robot's reply waits for.
const ANSWER_HEAD_START_MS = 8;

/** The page: its lasting parts, the session that is running, and whether the adult's screen covers the stage. */
export class App implements PageParts {
  /** Anything that the adult's screen shows may have changed. */
  readonly changed = new Signal();
  readonly launched = new Signal<Session>();
  readonly bus: Bus;
  readonly clock = systemClock();
  readonly alerts = new Alerts();
  readonly library = new Library();
  readonly content = () => this.library.content;
  readonly pictures = new Pictures(this.content);
  readonly audio = new AudioOutput(this.content);
  readonly store = new BrowserStore();
  readonly journal = new Journal(this.store, this.clock, localStore());
  readonly study = new Study(this.store, this.alerts);
  readonly view: StageView;
  server: ServerInfo = { server: false };
  session: Session | undefined;
  /** Whether the stage has been given something to run. On a first visit it has not. */
  isLaunched = false;
  isCovered: boolean;
  #urlParameters: Parameters;

  constructor(bus: Bus, container: HTMLElement, urlParameters: Parameters) {
    this.bus = bus;
    this.#urlParameters = urlParameters;
    this.isCovered = !opensStage(urlParameters);
    this.view = new StageView(container, this.pictures, readSettings(this.parameters).settings.renderer);
    reportPointers(
      container,
      (x, y) => this.view.toStage(x, y),
      (pointer) => this.session?.tablet.touch(pointer),
    );
    this.alerts.changed.listen(() => this.changed.emit());
    this.audio.device.changed.listen(() => this.changed.emit());
    this.study.changed.listen(() => this.changed.emit());
    this.library.changed.listen(() => this.#contentChanged());
    this.journal.trouble.listen((cause) => {
      const tip =
        'Play goes on, and they are tried again. Keep this page open, and free some storage or export the journal.';
      this.alerts.set(
        'journal',
        cause === undefined ? undefined : { text: `Records are not being stored: ${cause}.`, tip },
      );
    });
    this.journal.recall = async (name) => (await import('./data/index.ts')).keeperOf(this).recall(name);
    bus.subscribe(STAGE_QUERY, () => this.#tellNodesOfStage());
    document.addEventListener('visibilitychange', () => this.#visibilityChanged());
    window.addEventListener('pagehide', () => this.#saveNow());
    window.addEventListener('online', () => this.session?.link?.probe());
  }

  /** The settings of the content's opal_config.txt, under the saved ones, under those of the URL. */
  get parameters(): Parameters {
    return { ...this.study.settings, ...savedSettings.read(), ...this.#urlParameters };
  }

  async start(): Promise<void> {
    this.server = await fetchServerInfo();
    await this.library.open(this.server);
    await this.study.configured();
    this.isLaunched = opensStage(this.#urlParameters);
    if (this.isLaunched) lastLaunch.write(this.#urlParameters);
    const parameters = this.isLaunched ? this.parameters : { ...this.parameters, ...IDLE };
    await Promise.all([this.#run(parameters, this.isLaunched), this.view.ready]);
    void this.pictures.loadFurniture();
    if (this.server.server) void this.#checkAccess();
  }

  /** Ends the session and starts another on an empty stage. The URL then says what runs, so a reload comes back to it. */
  async launch(parameters: Parameters): Promise<Session> {
    const kept = Object.entries(this.#urlParameters).filter(([key]) => !LAUNCH_KEYS.includes(key));
    this.#setUrlParameters({ ...Object.fromEntries(kept), ...parameters });
    this.isLaunched = true;
    return this.#run(this.parameters, false);
  }

  /** Ends the session and plays one story, leaving no trace in the journal, the URL or what is saved. */
  preview(story: string, level: number): Promise<Session> {
    this.isLaunched = true;
    return this.#run({ ...this.parameters, ...previewParameters(story, level) }, false);
  }

  /** Remembers settings for this and later visits. They apply from the next launch. */
  saveSettings(changes: Parameters): void {
    savedSettings.write({ ...savedSettings.read(), ...changes });
    const others = Object.entries(this.#urlParameters).filter(
      ([key]) => !(key in changes) || LAUNCH_KEYS.includes(key),
    );
    this.#setUrlParameters(Object.fromEntries(others));
    this.changed.emit();
  }

  setCovered(isCovered: boolean): void {
    this.isCovered = isCovered;
    this.#tellNodesOfStage();
    this.changed.emit();
  }

  async #run(parameters: Parameters, recovers: boolean): Promise<Session> {
    const { settings, problems } = readSettings(parameters);
    this.alerts.set(
      'settings',
      problems.length > 0 ? { text: problems.join('\n'), tip: 'The default is used instead.' } : undefined,
    );
    this.session?.stop();
    const session = new Session(this, settings, recovers);
    this.session = session;
    this.view.show(session.tablet.stage);
    const show = (): unknown => session === this.session && this.view.show(session.tablet.stage);
    session.tablet.applied.listen(({ effects }) => {
      const isAnswer = effects.some((effect) => effect.kind === 'action' && effect.action.message !== '');
      if (isAnswer && settings.nodes.includes('stories')) setTimeout(show, ANSWER_HEAD_START_MS);
      else show();
    });
    session.changed.listen(() => this.changed.emit());
    this.launched.emit(session);
    this.changed.emit();
    for (const problem of problems) session.tablet.log(problem);
    await session.started;
    this.changed.emit();
    return session;
  }

  #setUrlParameters(parameters: Parameters): void {
    this.#urlParameters = parameters;
    if (opensStage(parameters)) lastLaunch.write(parameters);
    const query = String(new URLSearchParams(parameters))
      .replace(/%2F/g, '/')
      .replace(/%2C/g, ',')
      .replace(/%3A/g, ':');
    history.replaceState(history.state, '', query ? `?${query}` : location.pathname);
  }

  async #checkAccess(): Promise<void> {
    const problem = await accessProblem();
    const tip = 'Until then the bundled content plays, but the server gives this tablet no socket, content or backup.';
    this.alerts.set('access', problem === undefined ? undefined : { text: problem, tip });
  }

  #contentChanged(): void {
    const { problem } = this.library;
    const tip = 'Check that opal serve is running and that this tablet is paired, or choose again under Your content.';
    this.alerts.set(
      'content',
      problem === undefined ? undefined : { text: `Your content cannot be read: ${problem}.`, tip },
    );
    this.study.follow(this.library.content);
    this.pictures.refresh();
    this.changed.emit();
  }

  #visibilityChanged(): void {
    this.#tellNodesOfStage();
    if (document.hidden) {
      this.#saveNow();
      return;
    }
    this.session?.link?.probe();
    this.view.redraw();
  }

  #tellNodesOfStage(): void {
    this.bus.publish(STAGE_HIDDEN, { data: document.hidden || this.isCovered });
  }

  /** A hidden page may be killed without another event. */
  #saveNow(): void {
    this.session?.sceneMemory.save();
    this.journal.stash();
    void this.journal.flush();
  }
}
