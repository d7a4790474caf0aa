import type { Cancel } from '../../../core/util/clock.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { randomId } from '../../../core/util/random-id.ts';
import { Signal } from '../../../core/util/signal.ts';
import { waitAtMost } from '../../../core/util/timeout.ts';
import { studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { ENGLISH } from '../../../formats/language-tag.ts';
import { SaveConflict } from '../../../platform/content/saving/save-plan.ts';
import { type Draft, newDraft } from '../model/draft.ts';
import { readEntry, type StoryEntry, storyKey, sumOf } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import { type SharedChange, sharedChanges, withSharedKept } from '../voice/shared-recordings.ts';
import type { BuiltStory } from './build-story.ts';
import { OpenStory } from './open-story.ts';
import { saveRequestFor } from './save-request-for.ts';
import { SavedSounds } from './saved-sounds.ts';
import { describeMedia, freeNames, readSaved, type SavedStory, sumOfBuilt } from './story-files.ts';
import { UnsavedWork, type WantedDraft } from './unsaved-work.ts';

/** Opens a story from its files, saves it to them, and notices when someone else has. */

const NEW_STORY_KEY = /^new [\da-f]+$/;
const MOST_NAMES_TRIED = 20;
const LOOK_TIMEOUT_MS = 3000;

export interface SaveOptions {
  /** Gives it a name of its own, and leaves the story that it came from as it is. */
  asCopy?: boolean;
  /** The recordings that the author has agreed to change in other stories too. */
  agreed?: string[];
}

export type SaveState =
  | { kind: 'idle' | 'saving' | 'has errors' }
  /** `lost` describes the photos and recordings that were deleted elsewhere, and of which there was no copy. */
  | { kind: 'saved'; lost?: string[] }
  | { kind: 'failed' | 'foreign'; cause: string }
  /** Someone else has saved this story since it was opened. */
  | { kind: 'changed' }
  /** The save waits for the author's word on recordings that other stories play. */
  | { kind: 'shared'; changes: SharedChange[]; options: SaveOptions };

export class StorySaver {
  readonly changed = new Signal();
  readonly story: OpenStory;
  state: SaveState = { kind: 'idle' };
  readonly #studio: Studio;
  readonly #unsaved: UnsavedWork;
  readonly #sounds: SavedSounds;
  readonly #detach: Cancel[];
  /** What the files held when they were last read or written. */
  #saved: Draft | undefined;
  #basedOn: string | null;
  #origin: string;
  /** The sum of the files that this tab last sent, whether or not a reply came. */
  #sent: string | undefined;
  #isClosed = false;

  private constructor(studio: Studio, unsaved: UnsavedWork, story: OpenStory, files: SavedStory | undefined) {
    const { found, key } = unsaved;
    this.#studio = studio;
    this.#unsaved = unsaved;
    this.#sounds = new SavedSounds(found?.sounds ?? {}, story.media);
    this.story = story;
    this.#saved = found ? undefined : story.draft;
    this.#basedOn = found?.basedOn ?? files?.sum ?? null;
    const isSameNewStory = NEW_STORY_KEY.test(key) && (found || !studio.kept.firstSaveOf(key));
    this.#origin = found?.origin ?? (isSameNewStory ? key : randomId(4));
    unsaved.changed.listen(() => this.changed.emit());
    this.#detach = [story.edited.listen(() => this.#noteEdit()), studio.changed.listen(() => void this.#lookAround())];
  }

  /** Opens what was left unsaved, or else the story's files, or else a new story. */
  static async open(studio: Studio, key: string, wanted: WantedDraft = {}): Promise<StorySaver> {
    const media = new Map<string, Uint8Array>();
    const unsaved = new UnsavedWork(studio.kept, key, media, wanted);
    const [kept, entry] = [unsaved.found, studio.stories.get(key)];
    if (!kept && !entry && !NEW_STORY_KEY.test(key))
      throw new Error(
        studio.folders.problem
          ? `Just now ${studio.folders.problem}.`
          : 'There is no such story. It may have been deleted.',
      );
    const files = entry && !kept ? await readSaved(studio, entry, media) : undefined;
    const draft = kept?.draft ?? files?.draft ?? newDraft(studio.setting.studyLanguage ?? ENGLISH);
    await unsaved.readMedia();
    const saver = new StorySaver(
      studio,
      unsaved,
      new OpenStory(studio, draft, kept?.name ?? entry?.name, media),
      files,
    );
    await saver.#lookAround();
    return saver;
  }

  get key(): string {
    return this.#unsaved.key;
  }

  /** What a reload of this tab should open. */
  get wanted(): WantedDraft {
    return this.#unsaved.wanted;
  }

  /** Why unsaved work would not outlive this page. */
  get keepProblem(): string | undefined {
    return this.#unsaved.problem;
  }

  get hasChanges(): boolean {
    return this.story.draft !== this.#saved;
  }

  get entry(): StoryEntry | undefined {
    return this.#studio.stories.get(this.key);
  }

  /** It was saved once, and has been deleted somewhere else. */
  get isDeleted(): boolean {
    return !NEW_STORY_KEY.test(this.key) && !this.entry && !this.#studio.folders.problem;
  }

  /** The tab is on show: after a reload its draft is its own again, and after a sleep it is stored again if need be. */
  resume(): void {
    if (this.wanted.own && !this.#isClosed) this.#keep();
  }

  async save(options: SaveOptions = {}): Promise<void> {
    if (this.state.kind === 'saving') return;
    if (options.asCopy) this.story.edit((draft) => ({ ...draft, title: `${draft.title} (copy)` }));
    await this.#save(options);
  }

  /** Goes on with a save that would change other stories' recordings, with those changes or without, or drops it. */
  async answerShared(answer: 'change all' | 'keep old' | 'cancel'): Promise<void> {
    if (this.state.kind !== 'shared') return;
    const { changes, options } = this.state;
    const paths = changes.map(({ path }) => path);
    if (answer === 'cancel') return this.#setState({ kind: 'idle' });
    if (answer === 'change all') return this.#save({ ...options, agreed: [...(options.agreed ?? []), ...paths] });
    this.story.edit((draft) => ({
      ...draft,
      recordings: Object.fromEntries(Object.entries(draft.recordings).filter(([path]) => !paths.includes(path))),
    }));
    await this.#save(options);
  }

  /** Shows the story as it is now saved. An undo brings this page's version back, which can then be saved over it. */
  async takeTheirs(): Promise<void> {
    try {
      await this.#refresh();
      if (this.entry) this.#adopt(await readSaved(this.#studio, this.entry, this.story.media));
    } catch (error) {
      this.#setState({ kind: 'failed', cause: messageOf(error) });
    }
  }

  /** Its files under the name that it has, or would be given. */
  async forDownload(): Promise<BuiltStory> {
    const { story } = this;
    const { name } = story;
    story.name ??= this.#freeNames().next().value;
    const built = await story.lookAround();
    story.name = name;
    void story.lookAround();
    return built;
  }

  close(): void {
    void this.story.finishTakes();
    this.#isClosed = true;
    for (const detach of this.#detach) detach();
    this.#unsaved.close();
    this.story.close();
  }

  /** Whether the folder that is saved to has this story. */
  get #isInOwnFolder(): boolean {
    const path = studioSheetPath(this.entry?.name ?? '');
    return this.#studio.folders.own.some((file) => file.path === path);
  }

  async #save(options: SaveOptions): Promise<void> {
    const { story } = this;
    let oldName = story.name;
    this.#setState({ kind: 'saving' });
    try {
      await story.finishTakes();
      await waitAtMost(this.#refresh(), LOOK_TIMEOUT_MS);
      if (!options.asCopy && (await this.#joinFirstSave())) oldName = story.name;
      const lost = options.asCopy || !this.#isInOwnFolder ? this.#restoreSounds() : [];
      await story.lookAround();
      const outcome =
        options.asCopy || oldName === undefined || (await this.#wouldTakeFromOthers())
          ? await this.#saveUnderNewName(options, lost)
          : await this.#saveAs(oldName, this.#isInOwnFolder || !this.entry ? this.#basedOn : null, options, lost);
      if (outcome.kind !== 'saved') story.name = oldName;
      this.#setState(outcome);
    } catch (error) {
      story.name = oldName;
      const cause = messageOf(error);
      this.#setState(error instanceof SaveConflict ? { kind: error.kind, cause } : { kind: 'failed', cause });
    }
    await this.#lookAround();
  }

  async #refresh(): Promise<void> {
    await this.#studio.folders.refresh();
    await this.#studio.relist();
  }

  /** Puts the recordings that went with a deleted story back into the draft. Gives those of which there is no copy. */
  #restoreSounds(): string[] {
    const { copies, lost } = this.#sounds.missingFrom(this.#studio.folders.own);
    if (Object.keys(copies).length > 0)
      this.story.edit((draft) => ({ ...draft, recordings: { ...copies, ...draft.recordings } }));
    return lost.filter((path) => !Object.hasOwn(this.story.draft.recordings, path));
  }

  /** Becomes the saved story, if this draft has been given a name by another tab, or by a save whose reply was lost. */
  async #joinFirstSave(): Promise<boolean> {
    const first = this.#studio.kept.firstSaveOf(this.#origin);
    const entry = first && this.#studio.stories.get(storyKey(first.name));
    if (!first || !entry) return false;
    const isThatSave = first.isDone || first.sum === (await sumOf(entry, this.#studio.setting.layers).catch(() => ''));
    if (!isThatSave || first.origin !== this.#origin) return false;
    this.story.name = entry.name;
    this.#basedOn = first.sum === this.#sent ? first.sum : null;
    this.#moveTo(entry.name);
    this.resume();
    return true;
  }

  /** For a save that has come in another tab while this one was under way. */
  async #wasSavedByAnotherTab(): Promise<boolean> {
    const first = this.#studio.kept.firstSaveOf(this.#origin);
    if (!first?.isDone) return false;
    await this.#refresh();
    return this.#studio.stories.has(storyKey(first.name));
  }

  #moveTo(name: string): void {
    this.#origin = randomId(4);
    this.#unsaved.moveTo(storyKey(name));
  }

  /** Making a bundled or a lab's story into one child's must leave it as it is for the rest. */
  async #wouldTakeFromOthers(): Promise<boolean> {
    const { entry, story } = this;
    if (!entry || story.draft.onlyFor.length === 0 || (entry.from === 'studio' && !entry.replaces)) return false;
    return (await readEntry(entry, this.#studio.setting)).draft.onlyFor.length === 0;
  }

  #adopt({ draft, sum }: SavedStory): void {
    this.#saved = draft;
    this.#basedOn = sum;
    this.story.edit(() => draft);
    this.story.unchanged = draft;
    this.#setState({ kind: 'idle' });
    this.#copySounds();
  }

  #freeNames(): Generator<string, never> {
    return freeNames(this.story.hide(this.story.draft.title), this.#studio);
  }

  async #saveUnderNewName(options: SaveOptions, lost: string[]): Promise<SaveState> {
    const names = this.#freeNames();
    for (let tries = 1; ; tries += 1) {
      try {
        return await this.#saveAs(names.next().value, null, options, lost);
      } catch (error) {
        // Someone has only just taken this name.
        if (!(error instanceof SaveConflict && error.kind === 'changed') || tries === MOST_NAMES_TRIED) throw error;
      }
    }
  }

  async #saveAs(name: string, basedOn: string | null, options: SaveOptions, lost: string[]): Promise<SaveState> {
    const [{ story }, studio] = [this, this.#studio];
    story.name = name;
    const { built, report, problems } = await story.check();
    // An error in one story would keep every child's session from starting.
    if (!report || problems.some(({ severity }) => severity === 'error')) return { kind: 'has errors' };
    const savedSound = (path: string): Uint8Array | undefined => story.media.get(this.#sounds.ids.get(path) ?? '');
    const request = saveRequestFor({ built, report, basedOn, saved: this.#saved, savedSound }, studio);
    const changes = (await sharedChanges(request, studio)).filter(({ path }) => !options.agreed?.includes(path));
    if (changes.length > 0) return { kind: 'shared', changes, options };

    const first = { origin: this.#origin, name, sum: sumOfBuilt(built) };
    const isFirstSave = storyKey(name) !== this.key && !options.asCopy;
    if (isFirstSave && (await this.#wasSavedByAnotherTab())) return { kind: 'changed' };
    this.#sent = first.sum;
    if (isFirstSave) studio.kept.noteFirstSave({ ...first, isDone: false });
    await studio.folders.destination.save(await withSharedKept(request, studio));
    if (isFirstSave) studio.kept.noteFirstSave({ ...first, isDone: true });
    if (storyKey(name) !== this.key) this.#moveTo(name);
    this.#saved = built.draft;
    this.#basedOn = first.sum;
    this.#keep();
    await this.#refresh();

    const isThere = (path: string): boolean => studio.folders.own.some((file) => file.path === path);
    const gone = [...lost, ...(studio.folders.problem ? [] : request.uses.filter((path) => !isThere(path)))];
    return { kind: 'saved', ...(gone.length > 0 && { lost: gone.map((path) => describeMedia(path, built.draft)) }) };
  }

  async #lookAround(): Promise<void> {
    const isSaving = (): boolean => this.state.kind === 'saving';
    if (isSaving()) return;
    await this.#joinFirstSave();
    const { entry, story } = this;
    const before = this.#basedOn;
    const built = await story.lookAround();
    const sum = entry && (await sumOf(entry, this.#studio.setting.layers).catch(() => undefined));
    const isStale = (): boolean => before !== this.#basedOn || entry !== this.entry || isSaving();
    if (!entry || !sum || isStale() || this.#studio.folders.problem) return;
    if (sum === before) return this.#copySounds();
    const hasOwnChanges = (): boolean =>
      this.hasChanges &&
      !this.#unsaved.isOutdatedCopy &&
      !(story.draft === built.draft && sum === sumOfBuilt(built) && Object.keys(story.draft.recordings).length === 0);
    const theirs = hasOwnChanges()
      ? undefined
      : await readSaved(this.#studio, entry, story.media).catch(() => undefined);
    if (isStale()) return;
    if (theirs && !hasOwnChanges()) this.#adopt(theirs);
    else if (this.state.kind !== 'shared') this.#setState({ kind: 'changed' });
  }

  #copySounds(): void {
    const { entry } = this;
    if (entry && this.#isInOwnFolder)
      void this.#sounds.copyFrom(entry.name, this.#studio.folders.own).then(() => this.resume());
  }

  #noteEdit(): void {
    if (this.state.kind === 'saved') this.state = { kind: 'idle' };
    this.#keep();
  }

  #keep(): void {
    const { draft, name, editedAt } = this.story;
    // While a story is being saved under a new name, that name is not yet its own.
    const named = NEW_STORY_KEY.test(this.key) ? {} : { name: this.entry?.name ?? name };
    const work = {
      draft,
      basedOn: this.#basedOn,
      ...named,
      origin: this.#origin,
      editedAt: editedAt ?? this.#unsaved.found?.editedAt,
      sounds: Object.fromEntries(this.#sounds.ids),
    };
    this.#unsaved.keep(this.hasChanges ? work : undefined);
  }

  #setState(state: SaveState): void {
    this.state = state;
    this.changed.emit();
  }
}
