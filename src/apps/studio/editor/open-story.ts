import { checkStory, type StoryReport } from '../../../activities/stories/check/one-story.ts';
import { coalesced } from '../../../core/util/coalesce.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { remembering } from '../../../core/util/remember.ts';
import { Signal } from '../../../core/util/signal.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { ENGLISH } from '../../../formats/language-tag.ts';
import { spokenLanguageOf, wordingOf } from '../../../platform/content/languages/story-language.ts';
import type { Wording } from '../../../platform/content/languages/wording.ts';
import type { Names } from '../../../platform/study/names.ts';
import type { Draft } from '../model/draft.ts';
import { withNamesHidden } from '../model/draft-names.ts';
import { problemsOf } from '../model/draft-problems.ts';
import type { FieldProblem } from '../model/field-problem.ts';
import { History } from '../model/history.ts';
import { searchFor, withUsesReplaced } from '../model/name-uses.ts';
import { readBundled } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import { type BuiltStory, buildStory } from './build-story.ts';

const CHECK_AFTER_MS = 350;
/** A story's name is taken from its title when it is first saved. */
const UNSAVED_NAME = 'Story-Unsaved';

/** An edit must not wait behind the check. A hidden page has no edits, and slow timers. */
const letEditsIn = (): unknown =>
  globalThis.document?.hidden === false && new Promise((resolve) => setTimeout(resolve));

/** The story in the editor: its draft with undo and redo, and what the game and the check make of it. */
export class OpenStory {
  /** The draft has changed. */
  readonly edited = new Signal();
  /** That, or anything that follows from it. */
  readonly changed = new Signal();
  /** The bytes of its photos and recordings, by id. Nothing leaves it, as an undo may bring anything back. */
  readonly media: Map<string, Uint8Array>;
  /** What finishes each recording that is being made or read from a file, and puts it into the draft. */
  readonly takes = new Set<() => unknown>();
  /** The draft as it was opened, against which changes are shown. */
  unchanged: Draft;
  editedAt: number | undefined;
  name: string | undefined;
  built: BuiltStory | undefined;
  report: StoryReport | undefined;
  problems: FieldProblem[] = [];
  readonly #studio: Studio;
  readonly #history: History<Draft>;
  /** Only warnings depend on it, so one that cannot be read must not stop a save. */
  readonly #bundledNamed = remembering((name) => readBundled(name, this.#studio.setting).catch(() => undefined));
  #surroundings: Promise<Layer[]>;
  #checkTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(studio: Studio, draft: Draft, name: string | undefined, media: Map<string, Uint8Array>) {
    this.#studio = studio;
    this.#history = new History(draft);
    this.#surroundings = studio.surroundings();
    this.unchanged = draft;
    this.name = name;
    this.media = media;
  }

  get draft(): Draft {
    return this.#history.state;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  get names(): Names {
    return this.#studio.namesOf(this.draft.onlyFor);
  }

  get wording(): Wording {
    return wordingOf(this.built?.levels[0] ?? { language: ENGLISH }, this.#studio.languages);
  }

  /** A text with placeholders for the names of the story's child. */
  hide(text: string): string {
    return withUsesReplaced(text, searchFor(this.names), this.draft.nameChoices);
  }

  async finishTakes(): Promise<void> {
    await Promise.all([...this.takes].map((finish) => finish()));
  }

  /** Quick edits of one `thing` are undone together. */
  edit(change: (draft: Draft) => Draft, thing?: string): void {
    const next = change(this.draft);
    if (next === this.draft) return;
    this.#history.add(next, thing);
    this.#follow();
  }

  step(by: -1 | 1): void {
    this.#history.step(by);
    this.#follow();
  }

  /** The folders, the roster or its name have changed. */
  lookAround(): Promise<BuiltStory> {
    this.#surroundings = this.#studio.surroundings();
    return this.#rebuild();
  }

  /** Checks the draft as it is now. */
  readonly check = coalesced(
    async (): Promise<{ built: BuiltStory; report?: StoryReport; problems: FieldProblem[] }> => {
      const built = await this.#build();
      clearTimeout(this.#checkTimer);
      let report: StoryReport | undefined;
      let problems: FieldProblem[];
      try {
        report = await checkStory(built.content, this.#studio.setting.studyLanguage, letEditsIn);
        problems = problemsOf(
          {
            ...built,
            bundled: await this.#bundledNamed(built.name),
            language: spokenLanguageOf(built.levels[0] ?? { language: built.draft.language || ENGLISH }),
          },
          report.problems,
          this.#studio.roster.roster,
          this.#studio.namesOf(built.draft.onlyFor),
        );
      } catch (error) {
        problems = [
          { name: 'story', severity: 'error', message: `The story could not be checked: ${messageOf(error)}` },
        ];
      }
      this.report = report ?? this.report;
      this.problems = problems;
      if (built.draft !== this.draft) this.#checkSoon();
      this.changed.emit();
      return { built, report, problems };
    },
  );

  close(): void {
    clearTimeout(this.#checkTimer);
  }

  #follow(): void {
    this.editedAt = Date.now();
    this.edited.emit();
    this.changed.emit();
    void this.#rebuild();
  }

  #checkSoon(): void {
    clearTimeout(this.#checkTimer);
    this.#checkTimer = setTimeout(() => void this.check(), CHECK_AFTER_MS);
  }

  #rebuild(): Promise<BuiltStory> {
    this.#checkSoon();
    return this.#build();
  }

  readonly #build = coalesced(async (): Promise<BuiltStory> => {
    const surroundings = await this.#surroundings;
    const { draft, names, name = UNSAVED_NAME } = this;
    this.built = await buildStory(
      { draft, hidden: withNamesHidden(draft, names), name },
      this.media,
      surroundings,
      this.#studio.setting,
    );
    this.changed.emit();
    return this.built;
  });
}
