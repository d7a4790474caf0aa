import { Bus } from '../../core/bus/bus.ts';
import { withFilledCaption } from '../../core/stage/sidekick.ts';
import type { Stage } from '../../core/stage/state.ts';
import { systemClock } from '../../core/util/clock.ts';
import { Signal } from '../../core/util/signal.ts';
import { Content } from '../../formats/files/content.ts';
import { AudioOutput } from '../audio/output.ts';
import { Alerts } from '../client/alerts.ts';
import { PageSettings } from '../client/page-settings.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import type { ServerInfo } from '../client/server.ts';
import type { Parameters } from '../client/settings.ts';
import { BUNDLED } from '../library/bundled.ts';
import { OriginalStudy } from '../library/original-study.ts';
import { languagesOf, profileOf } from '../study/child-profile.ts';
import { fillPlaceholders, type Names } from '../study/names.ts';
import type { PlannedStep } from '../study/plan/session-steps.ts';
import { PICTURE_BOOK_UI } from '../view/furniture.ts';
import { Pictures } from '../view/pictures.ts';
import { reportPointers } from '../view/pointers.ts';
import { StageView } from '../view/stage-view.ts';
import { previewJournal, previewNames, stepParameters } from './preview.ts';
import { Session } from './session.ts';

/** A stage inside an adult's page. It has its own bus and keeps nothing, so a session in this browser goes on untouched. */
export class PreviewPlayer {
  readonly changed = new Signal();
  readonly element = document.createElement('div');
  readonly view: StageView;
  readonly alerts = new Alerts();
  session: Session | undefined;
  protected readonly settings: PageSettings;
  protected readonly audio = new AudioOutput(() => this.#content);
  readonly #bus = new Bus();
  readonly #clock = systemClock();
  readonly #roster: RosterCopy;
  readonly #pictures = new Pictures(() => this.#content);
  #content = new Content([BUNDLED]);

  constructor(roster: RosterCopy, { settings = {}, activities = [] }: Pick<ServerInfo, 'settings' | 'activities'>) {
    this.#roster = roster;
    this.settings = new PageSettings(Object.fromEntries(new URLSearchParams(location.search)), () => settings);
    this.settings.ownActivities = activities;
    this.view = new StageView(this.element, this.#pictures, this.settings.read().settings.renderer);
    this.view.resized.listen(() => this.session?.tablet.changeLook({}));
    reportPointers(
      this.element,
      (x, y) => this.view.toStage(x, y),
      (pointer) => this.session?.touch(pointer),
    );
    this.alerts.changed.listen(() => this.changed.emit());
    void this.#pictures.loadFurniture(Object.values(PICTURE_BOOK_UI));
  }

  playStep(step: PlannedStep, content: Content): void {
    this.use(content);
    this.start(stepParameters(step), previewNames(this.#roster.roster));
  }

  stop(): void {
    const { session } = this;
    this.session = undefined;
    session?.stop();
    if (session) this.changed.emit();
  }

  protected use(content: Content): void {
    this.#content = content;
    this.#pictures.refresh();
  }

  /** `participant` lends it a child's language and placeholders. */
  protected start(parameters: Parameters, givenNames: Names, participant = ''): void {
    this.stop();
    const { alerts, audio } = this;
    const [roster, clock] = [this.#roster, this.#clock];
    const { settings } = this.settings.read({ ...this.settings.parameters, ...parameters });
    const { profile, names } = profileOf(roster.roster, participant, givenNames);
    const child = { ...profile, ...languagesOf(roster.roster, participant), supports: settings.supports };
    audio.builtin.allow();
    const session = new Session(
      {
        bus: this.#bus,
        clock,
        audio,
        alerts,
        roster,
        pictures: this.#pictures,
        journal: previewJournal(clock),
        originalStudy: new OriginalStudy(async () => undefined, alerts),
        content: () => this.#content,
        screenHeight: () => this.view.screenHeight,
      },
      { settings, child, names, arrival: 'launch' },
    );
    this.session = session;
    const stopAtEnd = (): unknown => session === this.session && session.game.state === 'END' && this.stop();
    session.tablet.applied.listen(({ stage }) => session === this.session && this.draw(stage, names));
    session.changed.listen(() => queueMicrotask(stopAtEnd));
    this.changed.emit();
  }

  protected draw(stage: Stage, names: Names): void {
    this.view.show(withFilledCaption(stage, fillPlaceholders(stage.caption, names)));
  }
}
