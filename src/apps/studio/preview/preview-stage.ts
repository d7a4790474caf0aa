import { withLevelFaces } from '../../../activities/stories/game/level-faces.ts';
import type { StoryScript } from '../../../activities/stories/model/story-script.ts';
import { writeScript } from '../../../activities/stories/model/write-script.ts';
import { Bus } from '../../../core/bus/bus.ts';
import { withFilledCaption } from '../../../core/stage/sidekick.ts';
import type { Stage } from '../../../core/stage/state.ts';
import { systemClock } from '../../../core/util/clock.ts';
import { Signal } from '../../../core/util/signal.ts';
import { Content } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import { AudioOutput } from '../../../platform/audio/output.ts';
import { Alerts } from '../../../platform/client/alerts.ts';
import { PageSettings } from '../../../platform/client/page-settings.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { Parameters } from '../../../platform/client/settings.ts';
import { BUNDLED } from '../../../platform/library/bundled.ts';
import { OriginalStudy } from '../../../platform/library/original-study.ts';
import { previewJournal, previewParameters } from '../../../platform/runtime/preview.ts';
import { Session } from '../../../platform/runtime/session.ts';
import { languagesOf, profileOf } from '../../../platform/study/child-profile.ts';
import { fillPlaceholders, type Names } from '../../../platform/study/names.ts';
import { PICTURE_BOOK_UI } from '../../../platform/view/furniture.ts';
import { Pictures } from '../../../platform/view/pictures.ts';
import { reportPointers } from '../../../platform/view/pointers.ts';
import { StageView } from '../../../platform/view/stage-view.ts';
import type { BuiltStory } from '../editor/build-story.ts';
import { lineAt, type StoryPoint, stillStage } from './still-stage.ts';

export interface Previewed {
  built: BuiltStory;
  level: number;
  point: StoryPoint;
  names: Names;
  usesBundledScripts: boolean;
}

/** The tablet's own stage, inside the studio. It stands still at the point being edited, or plays the real game from there. */
export class PreviewStage {
  readonly changed = new Signal();
  readonly element = document.createElement('div');
  readonly view: StageView;
  readonly alerts = new Alerts();
  session: Session | undefined;
  readonly #bus = new Bus();
  readonly #clock = systemClock();
  readonly #roster: RosterCopy;
  readonly #settings: PageSettings;
  readonly #pictures = new Pictures(() => this.#content);
  readonly #audio = new AudioOutput(() => this.#content);
  #content = new Content([BUNDLED]);
  #previewed: Previewed | undefined;
  #caption = { point: '', sentences: [] as string[], index: 0 };

  constructor(roster: RosterCopy, serverSettings: Parameters = {}) {
    this.#roster = roster;
    this.#settings = new PageSettings(Object.fromEntries(new URLSearchParams(location.search)), () => serverSettings);
    this.view = new StageView(this.element, this.#pictures, this.#settings.read().settings.renderer);
    this.view.resized.listen(() => (this.session ? this.session.tablet.changeLook({}) : this.#showStill()));
    reportPointers(
      this.element,
      (x, y) => this.view.toStage(x, y),
      (pointer) => this.session?.touch(pointer),
    );
    this.alerts.changed.listen(() => this.changed.emit());
    void this.#pictures.loadFurniture(Object.values(PICTURE_BOOK_UI));
  }

  /** An edit ends the playing, as the game would go on with what is no longer there. */
  show(previewed: Previewed): void {
    const wasEdited = previewed.built.draft !== this.#previewed?.built.draft;
    this.#previewed = previewed;
    if (this.session && !wasEdited) return;
    this.#content = previewed.built.content;
    this.#pictures.refresh();
    this.stop();
  }

  play(isFromStart: boolean): void {
    const script = this.#script();
    if (!this.#previewed || !script) return;
    this.stop();
    const { built, point } = this.#previewed;
    const [roster, clock, alerts, audio] = [this.#roster, this.#clock, this.alerts, this.#audio];
    const from = isFromStart ? 0 : (lineAt(script, point) ?? 0);
    const { settings } = this.#settings.read({
      ...this.#settings.parameters,
      ...previewParameters(script.name, script.level, from),
    });
    const [participant = ''] = built.draft.onlyFor;
    const { profile, names } = profileOf(roster.roster, participant, this.#previewed.names);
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
    session.tablet.applied.listen(({ stage }) => session === this.session && this.#draw(stage, names));
    session.changed.listen(
      () => session === this.session && session.game.state === 'END' && queueMicrotask(() => this.stop()),
    );
    this.changed.emit();
  }

  stop(): void {
    const { session } = this;
    this.session = undefined;
    session?.stop();
    this.#showStill();
    if (session) this.changed.emit();
  }

  /** Plays the recording of a sentence, as the toucan would. */
  hear(text: string): void {
    this.stop();
    this.#audio.stopAll();
    this.#audio.speed = 1;
    this.#audio.play({ kind: 'speech', text, isQuiet: true });
  }

  /** So that the microphone hears only the author. */
  hush(): void {
    this.stop();
    this.#audio.stopAll();
  }

  #script(): StoryScript | undefined {
    const { built, level } = this.#previewed ?? {};
    const story = built?.levels.find((each) => each.level === level);
    return built && story && withLevelFaces(writeScript(story, new Problems()), built.content);
  }

  #showStill(): void {
    const script = this.#script();
    if (!this.#previewed || !script) return;
    const { point, names, usesBundledScripts } = this.#previewed;
    const { telling } = this.#settings.read().settings;
    const isBook = telling === 'auto' ? usesBundledScripts : telling === 'book';
    const { stage, sentences } = stillStage(
      script,
      point,
      isBook ? { isBook, screenHeight: this.view.screenHeight } : {},
    );
    this.#draw({ ...stage, caption: this.#sentenceInHand(JSON.stringify([script.level, point]), sentences) }, names);
  }

  /** A caption holds one sentence: the one that was last changed. */
  #sentenceInHand(point: string, sentences: string[]): string {
    const last = this.#caption;
    const changed = sentences.findIndex((sentence, index) => sentence !== last.sentences[index]);
    const index =
      point !== last.point ? 0 : Math.min(changed < 0 ? last.index : changed, Math.max(0, sentences.length - 1));
    this.#caption = { point, sentences, index };
    return sentences[index] ?? '';
  }

  #draw(stage: Stage, names: Names): void {
    this.view.show(withFilledCaption(stage, fillPlaceholders(stage.caption, names)));
  }
}
