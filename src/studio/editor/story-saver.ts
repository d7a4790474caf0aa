import { studioScenesPath, studioSheetPath } from '../../content/files/studio-folder.ts';
import { ENGLISH } from '../../content/languages/language-tag.ts';
import { SaveConflict, storySum } from '../../content/saving/save-plan.ts';
import { storyTitle } from '../../content/sheets/story-names.ts';
import type { Cancel } from '../../util/clock.ts';
import { messageOf } from '../../util/errors.ts';
import { Signal } from '../../util/signal.ts';
import { type Draft, madePicturePath, madePicturesIn, newDraft } from '../model/draft.ts';
import { hiddenText, withNamesShown } from '../model/draft-names.ts';
import { readEntry, type StoryEntry, storyKey, sumOf } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import type { BuiltStory } from './build-story.ts';
import { OpenStory } from './open-story.ts';
import { saveRequestFor } from './save-request-for.ts';
import { UnsavedWork } from './unsaved-work.ts';

/** Opens a story from its files, saves it to them, and notices when someone else has. */

const NEW_STORY_KEY = /^new [\da-f]+$/;
const LONGEST_NAME = 40;
const MOST_NAMES_TRIED = 20;

export type SaveState =
  | { kind: 'idle' | 'saving' | 'saved' | 'has errors' }
  | { kind: 'failed' | 'foreign'; cause: string }
  /** Someone else has saved this story since it was opened. */
  | { kind: 'changed' };

async function readSaved(
  studio: Studio,
  entry: StoryEntry,
  media: Map<string, Uint8Array>,
): Promise<{ draft: Draft; sum: string }> {
  const { setting } = studio;
  // The sum comes first: should the files change meanwhile, it is the older, and a save is refused.
  const sum = await sumOf(entry, setting.layers);
  const { draft, content } = await readEntry(entry, setting);
  for (const name of madePicturesIn(draft)) {
    const bytes = await content.picture(madePicturePath(name))?.read();
    if (bytes) media.set(name, bytes);
  }
  return { draft: withNamesShown(draft, studio.namesOf(draft.onlyFor)), sum };
}

export class StorySaver {
  readonly changed = new Signal();
  readonly story: OpenStory;
  state: SaveState = { kind: 'idle' };
  readonly #studio: Studio;
  readonly #unsaved: UnsavedWork;
  readonly #detach: Cancel[];
  /** What the files held when they were last read or written. */
  #saved: Draft | undefined;
  #basedOn: string | null;

  private constructor(studio: Studio, key: string, story: OpenStory, saved: Draft | undefined, basedOn: string | null) {
    this.#studio = studio;
    this.#unsaved = new UnsavedWork(studio.kept, key, story.media);
    this.story = story;
    this.#saved = saved;
    this.#basedOn = basedOn;
    this.#unsaved.changed.listen(() => this.changed.emit());
    this.#unsaved.editedElsewhere.listen(({ draft, basedOn: theirs }) => {
      this.#basedOn = theirs;
      if (JSON.stringify(draft) !== JSON.stringify(story.draft)) story.edit(() => draft, 'another tab');
    });
    this.#detach = [story.edited.listen(() => this.#noteEdit()), studio.changed.listen(() => void this.#lookAround())];
  }

  /** Opens what was left unsaved, or else the story's files, or else a new story. */
  static async open(studio: Studio, key: string): Promise<StorySaver> {
    const [kept, entry] = [studio.kept.at(key).read(), studio.stories.get(key)];
    const media = new Map<string, Uint8Array>();
    if (!kept && !entry && !NEW_STORY_KEY.test(key))
      throw new Error(
        studio.folders.problem
          ? `Just now ${studio.folders.problem}.`
          : 'There is no such story. It may have been deleted.',
      );
    const files = entry && !kept ? await readSaved(studio, entry, media) : undefined;
    const draft = kept?.draft ?? files?.draft ?? newDraft(studio.setting.studyLanguage ?? ENGLISH);
    const story = new OpenStory(studio, draft, kept?.name ?? entry?.name, media);
    const saver = new StorySaver(studio, key, story, kept ? undefined : draft, kept?.basedOn ?? files?.sum ?? null);
    await saver.#unsaved.readMedia(draft);
    await saver.#lookAround();
    return saver;
  }

  get key(): string {
    return this.#unsaved.key;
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

  /** `asCopy` gives it a name of its own, and leaves the story that it came from as it is. */
  async save({ asCopy = false } = {}): Promise<void> {
    if (this.state.kind === 'saving') return;
    const { story } = this;
    const oldName = story.name;
    this.#setState({ kind: 'saving' });
    try {
      if (asCopy) story.edit((draft) => ({ ...draft, title: `${draft.title} (copy)` }));
      const isNew = asCopy || oldName === undefined || (await this.#wouldTakeFromOthers());
      const outcome = isNew
        ? await this.#saveUnderNewName()
        : await this.#saveAs(oldName, this.#isOwn ? this.#basedOn : null);
      if (outcome === 'has errors') story.name = oldName;
      this.#setState({ kind: outcome });
    } catch (error) {
      story.name = oldName;
      const cause = messageOf(error);
      this.#setState(error instanceof SaveConflict ? { kind: error.kind, cause } : { kind: 'failed', cause });
    }
    await story.lookAround();
  }

  /** Shows the story as it is now saved. An undo brings this page's version back, which can then be saved over it. */
  async takeTheirs(): Promise<void> {
    try {
      await this.#studio.folders.refresh();
      await this.#studio.relist();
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
    for (const detach of this.#detach) detach();
    this.#unsaved.close();
    this.story.close();
  }

  /** Whether a save would replace the very files that it was opened from. */
  get #isOwn(): boolean {
    const { entry } = this;
    const path = studioSheetPath(entry?.name ?? '');
    return entry === undefined || this.#studio.folders.own.some((file) => file.path === path);
  }

  /** Making a bundled or a lab's story into one child's must leave it as it is for the rest. */
  async #wouldTakeFromOthers(): Promise<boolean> {
    const { entry, story } = this;
    if (!entry || story.draft.onlyFor.length === 0 || (entry.from === 'studio' && !entry.replaces)) return false;
    return (await readEntry(entry, this.#studio.setting)).draft.onlyFor.length === 0;
  }

  #adopt({ draft, sum }: { draft: Draft; sum: string }): void {
    this.#saved = draft;
    this.#basedOn = sum;
    this.story.edit(() => draft);
    this.#setState({ kind: 'idle' });
  }

  /** From its title, with no child's name in them. */
  *#freeNames(): Generator<string, never> {
    const title = storyTitle(hiddenText(this.story.draft.title, this.story.names).replace(/['’]/g, ''));
    const letters = [...title.replace(/\p{Join_Control}/gu, '').replace(/-+/g, '-')].slice(0, LONGEST_NAME);
    const words = letters.join('').replace(/^[-_\p{M}]+|[-_]+$/gu, '');
    const stem = words === '' ? 'Story-New' : `Story-${words}`;
    for (let count = 1; ; count += 1) {
      const name = count === 1 ? stem : `${stem}-${count}`;
      if (!this.#studio.stories.has(storyKey(name)) && !this.#studio.kept.at(storyKey(name)).read()) yield name;
    }
  }

  async #saveUnderNewName(): Promise<'saved' | 'has errors'> {
    const names = this.#freeNames();
    for (let tries = 1; ; tries += 1) {
      try {
        return await this.#saveAs(names.next().value, null);
      } catch (error) {
        // Someone has only just taken this name.
        if (!(error instanceof SaveConflict && error.kind === 'changed') || tries === MOST_NAMES_TRIED) throw error;
      }
    }
  }

  async #saveAs(name: string, basedOn: string | null): Promise<'saved' | 'has errors'> {
    const { story } = this;
    const { folders } = this.#studio;
    story.name = name;
    const { built, report, problems } = await story.check();
    // An error in one story would keep every child's session from starting.
    if (!report || problems.some(({ severity }) => severity === 'error')) return 'has errors';
    await folders.destination.save(saveRequestFor({ built, report, basedOn, saved: this.#saved }, this.#studio));
    this.#unsaved.restartAs(storyKey(name));
    this.#saved = built.draft;
    this.#basedOn = storySum(
      built.files.get(studioSheetPath(name)) as Uint8Array,
      built.files.get(studioScenesPath(name)),
    );
    this.#keep();
    await folders.refresh();
    await this.#studio.relist();
    return 'saved';
  }

  async #lookAround(): Promise<void> {
    const { entry, story } = this;
    const before = this.#basedOn;
    if (this.state.kind === 'saving') return;
    await story.lookAround();
    const sum = entry && (await sumOf(entry, this.#studio.setting.layers).catch(() => undefined));
    const isStale = (): boolean => before !== this.#basedOn || entry !== this.entry || this.state.kind === 'saving';
    if (!entry || !sum || sum === before || isStale() || this.#studio.folders.problem) return;
    const theirs = this.hasChanges
      ? undefined
      : await readSaved(this.#studio, entry, story.media).catch(() => undefined);
    if (isStale()) return;
    if (theirs && !this.hasChanges) this.#adopt(theirs);
    else this.#setState({ kind: 'changed' });
  }

  #noteEdit(): void {
    if (this.state.kind === 'saved') this.state = { kind: 'idle' };
    this.#keep();
  }

  #keep(): void {
    const { draft, name } = this.story;
    // While a story is being saved under a new name, that name is not yet its own.
    const named = NEW_STORY_KEY.test(this.key) ? {} : { name: this.entry?.name ?? name };
    this.#unsaved.keep(this.hasChanges ? { draft, basedOn: this.#basedOn, ...named } : undefined);
  }

  #setState(state: SaveState): void {
    this.state = state;
    this.changed.emit();
  }
}
