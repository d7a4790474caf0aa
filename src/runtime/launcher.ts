import type { PageSettings } from '../client/page-settings.ts';
import { lastLaunch } from '../client/saved.ts';
import { opensStage, type Parameters } from '../client/settings.ts';
import type { Stage } from '../stage/state.ts';
import { Signal } from '../util/signal.ts';
import { previewParameters } from './preview.ts';
import { Session, type SessionParts } from './session.ts';

const IDLE: Parameters = { rosbridge: '', nodes: '', extra_nodes: '' };
// Drawing a frame would hold up the storing of an answer, which the robot's reply waits for.
const ANSWER_HEAD_START_MS = 8;

/** Runs one session at a time, and keeps the view on its stage. */
export class Launcher {
  readonly launched = new Signal<Session>();
  /** Another session has begun, or this one has changed. */
  readonly changed = new Signal();
  session: Session | undefined;
  /** Whether the stage has been given something to run. On a first visit it has not. */
  isLaunched = false;
  readonly #parts: SessionParts;
  readonly #settings: PageSettings;
  readonly #show: (stage: Stage) => void;

  constructor(parts: SessionParts, settings: PageSettings, show: (stage: Stage) => void) {
    this.#parts = parts;
    this.#settings = settings;
    this.#show = show;
  }

  /** Runs what the page's URL asks for, from where an earlier page left it. */
  open(): Promise<Session> {
    const { fromUrl, parameters } = this.#settings;
    this.isLaunched = opensStage(fromUrl);
    if (this.isLaunched) lastLaunch.write(fromUrl);
    return this.#run(this.isLaunched ? parameters : { ...parameters, ...IDLE }, this.isLaunched);
  }

  /** Ends the session and starts another on an empty stage. */
  launch(parameters: Parameters): Promise<Session> {
    this.#settings.setLaunch(parameters);
    this.isLaunched = true;
    return this.#run(this.#settings.parameters, false);
  }

  /** Ends the session and plays one story, leaving no trace in the journal, the URL or what is saved. */
  preview(story: string, level: number): Promise<Session> {
    this.isLaunched = true;
    return this.#run({ ...this.#settings.parameters, ...previewParameters(story, level) }, false);
  }

  async #run(parameters: Parameters, recovers: boolean): Promise<Session> {
    const { settings, problems } = this.#settings.read(parameters);
    this.#parts.alerts.report('settings', problems.join('\n'), 'The default is used instead.');
    this.session?.stop();
    const session = new Session(this.#parts, settings, recovers);
    this.session = session;
    this.#keepShowing(session);
    session.changed.listen(() => this.changed.emit());
    this.launched.emit(session);
    this.changed.emit();
    for (const problem of problems) session.tablet.log(problem);
    await session.started;
    this.changed.emit();
    return session;
  }

  #keepShowing(session: Session): void {
    const show = (): unknown => session === this.session && this.#show(session.tablet.stage);
    session.tablet.applied.listen(({ effects }) => {
      const isAnswer = effects.some((effect) => effect.kind === 'action' && effect.action.message !== '');
      if (isAnswer && session.settings.nodes.includes('stories')) setTimeout(show, ANSWER_HEAD_START_MS);
      else show();
    });
    show();
  }
}
