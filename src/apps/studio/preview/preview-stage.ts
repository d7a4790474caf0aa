import { withLevelFaces } from '../../../activities/stories/game/level-faces.ts';
import type { StoryScript } from '../../../activities/stories/model/story-script.ts';
import { writeScript } from '../../../activities/stories/model/write-script.ts';
import { Problems } from '../../../formats/problems.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { Parameters } from '../../../platform/client/settings.ts';
import { previewParameters } from '../../../platform/runtime/preview.ts';
import { PreviewPlayer } from '../../../platform/runtime/preview-player.ts';
import type { Names } from '../../../platform/study/names.ts';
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
export class PreviewStage extends PreviewPlayer {
  #previewed: Previewed | undefined;
  #caption = { point: '', sentences: [] as string[], index: 0 };

  constructor(roster: RosterCopy, serverSettings: Parameters = {}) {
    super(roster, { settings: serverSettings });
    this.view.resized.listen(() => this.session || this.#showStill());
  }

  /** An edit ends the playing, as the game would go on with what is no longer there. */
  show(previewed: Previewed): void {
    const wasEdited = previewed.built.draft !== this.#previewed?.built.draft;
    this.#previewed = previewed;
    if (this.session && !wasEdited) return;
    this.use(previewed.built.content);
    this.stop();
  }

  play(isFromStart: boolean): void {
    const script = this.#script();
    if (!this.#previewed || !script) return;
    const { built, point, names } = this.#previewed;
    const from = isFromStart ? 0 : (lineAt(script, point) ?? 0);
    this.start(previewParameters(script.name, script.level, from), names, built.draft.onlyFor[0]);
  }

  override stop(): void {
    super.stop();
    this.#showStill();
  }

  /** Plays the recording of a sentence, as the toucan would. */
  hear(text: string): void {
    this.stop();
    this.audio.stopAll();
    this.audio.speed = 1;
    this.audio.play({ kind: 'speech', text, isQuiet: true });
  }

  /** So that the microphone hears only the author. */
  hush(): void {
    this.stop();
    this.audio.stopAll();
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
    const { telling } = this.settings.read().settings;
    const isBook = telling === 'auto' ? usesBundledScripts : telling === 'book';
    const { stage, sentences } = stillStage(
      script,
      point,
      isBook ? { isBook, screenHeight: this.view.screenHeight } : {},
    );
    this.draw({ ...stage, caption: this.#sentenceInHand(JSON.stringify([script.level, point]), sentences) }, names);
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
}
