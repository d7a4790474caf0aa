import type { QuestionName } from '../../../core/journal/records.ts';
import type { StoryLanguage } from '../../../platform/content/languages/story-language.ts';
import { Play, type PlayOptions } from '../../../platform/play/play.ts';
import { isInActivity } from '../../../platform/play/play-state.ts';
import type { Progress } from '../../../platform/study/progress.ts';
import { placesByChoosing } from '../../../platform/study/supports.ts';
import type { Game } from '../game/game.ts';
import type { StoryScript } from '../model/story-script.ts';
import type { ListName } from '../scripts/script.ts';
import { type StoryState, storyIn } from './story-state.ts';

export interface StoryOptions extends PlayOptions<StoryState> {
  game: Game;
  /** Undefined for the demo and the tutorial, which know nothing of the child. */
  progress: Progress | undefined;
}

/** One playing of a script. */
export class StoryPlay extends Play<StoryState, StoryOptions> {
  get story(): StoryScript | undefined {
    return storyIn(this.options.game, this.state);
  }

  get level(): number {
    return (
      this.options.progress?.level ?? this.options.context.settings.child?.sessionLevel ?? this.state.limits.DEMO_LEVEL
    );
  }

  /** Every story that the child has been told, oldest first. */
  get heard(): Progress['heard'] {
    const { session } = this.options.context.settings;
    const today = (names: readonly string[]): Progress['heard'] => names.map((story) => ({ story, session }));
    const known = this.options.progress?.heard ?? today(this.state.told);
    const isKnown = (name: string): boolean => known.some((told) => told.story === name && told.session === session);
    return [...known, ...today(this.state.toldEarlier?.filter((name) => !isKnown(name)) ?? [])];
  }

  /** An upgrade must not change a running study, so a lab's own scripts and robots have to ask for the picture book. */
  override get isPictureBook(): boolean {
    const { telling = 'auto', hasToucan = false } = this.options.context.settings;
    if (telling !== 'auto') return telling === 'book';
    // In a plan, a robot's arm must see what the toucan's does.
    const isUsual = hasToucan || this.options.context.step !== undefined;
    return this.state.isBook ?? (isUsual && this.options.game.usesBundledScripts);
  }

  /** A story's own language lasts until the next one's. */
  override get language(): StoryLanguage {
    return this.story ?? this.options.language;
  }

  get isOutOfTime(): boolean {
    return this.pace.now() >= this.state.limits.MAX_GAME_TIME * 60_000;
  }

  override get playLeftMs(): number {
    return this.realMs(Math.max(0, this.state.limits.MAX_GAME_TIME * 60_000 - this.pace.now()));
  }

  /** The question that the last QUESTION line named. */
  get questionName(): QuestionName {
    const { story, question } = this.state;
    const { type: questionType, number: questionNumber } = question;
    return { activity: 'stories', story: story?.name ?? '', level: this.level, questionType, questionNumber };
  }

  /** The usual goodbye thanks the child for playing, which one who refused the first story has not done. */
  override say(text: string): Promise<void> {
    const isUnplayed = this.state.refusal !== undefined && this.state.told.length === 0;
    return super.say(text === '{goodbye}' && isUnplayed ? '{goodbye after no}' : text);
  }

  async sayFrom(list: ListName): Promise<void> {
    // These say that today's play is over.
    const isClosing = list === 'TIMEOUT_CLOSINGS' || list === 'MAX_STORIES_REACHED';
    if (isClosing && this.options.context.step?.isLast === false) return;
    const file = this.state.lists[list] ?? '';
    const texts = (this.options.game.lists.get(file) ?? []).map((text) =>
      text === '{put in order}' && placesByChoosing(this.supports) ? '{put in order by choosing}' : text,
    );
    return this.sayOneOf(file, texts);
  }

  /** Makes the next line the resume point, or with `linesBack` 1 the one that is running, as during an activity. */
  override mark(linesBack = Number(isInActivity(this.state))): void {
    super.mark();
    const frame = this.resumePoint.stack.at(-1);
    if (frame) frame.index -= linesBack;
  }

  /** Leaves the innermost REPEAT. Outside any, play just goes on. */
  leaveRepeat(): void {
    const index = this.state.stack.findLastIndex(({ repeatsLeft }) => repeatsLeft !== undefined);
    if (index >= 0) this.state.stack.length = index;
  }

  protected override get isNarrating(): boolean {
    return this.state.stack.at(-1)?.script === null;
  }

  protected override copyOfState(): StoryState {
    const { stack, lists, limits, told } = this.state;
    return {
      ...super.copyOfState(),
      stack: stack.map((frame) => ({ ...frame })),
      lists: { ...lists },
      limits: { ...limits },
      told: [...told],
    };
  }
}
