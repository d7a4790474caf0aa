import { pathKey } from '../../../core/messages/names.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import type { Content, ContentFile, Layer } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import {
  IMPORT_LIST_PATH,
  type ImportList,
  NO_IMPORTS,
  readImportList,
} from '../../../platform/content/importing/import-list.ts';
import type { StoryScript } from '../model/story-script.ts';
import type { GameConfig } from '../original/game-config.ts';
import type { ScriptFiles } from '../scripts/script-files.ts';
import { readSheetStories } from '../sheets/sheet-stories.ts';
import type { StorySetting } from '../sheets/story-sheet.ts';
import { readCatalogue, withFirstStoriesFirst } from './catalogue.ts';
import { withLevelFaces } from './level-faces.ts';
import { readOriginalDemoStory, readStories } from './story-library.ts';
import { readStudioStories, warnOfReplaced, withAddedStories } from './studio-stories.ts';

export interface Folder {
  layer: Layer;
  config: GameConfig;
  scripts: ScriptFiles;
}

/** The stories of one of the user's folders, apart from the studio's. */
interface FolderStories {
  /** Put there by hand, or part of a pack. */
  placed: StoryScript[];
  imported: StoryScript[];
  tellsBundled: boolean | undefined;
}

/**
 * Decides which stories are told. Imported stories and the studio's only add. Stories that a lab has placed in a folder
 * replace those of the folders beneath and, unless the adult has said otherwise, the bundled ones.
 */
export class StoryGatherer {
  readonly #content: Content;
  readonly #setting: StorySetting;
  readonly #problems: Problems;
  readonly #readsEveryStory: boolean;
  readonly #own = new Map<string, Promise<FolderStories>>();
  #bundled: Promise<StoryScript[]> | undefined;
  #made: Promise<StoryScript[]> | undefined;

  constructor(content: Content, setting: StorySetting, problems: Problems, readsEveryStory: boolean) {
    this.#content = content;
    this.#setting = setting;
    this.#problems = problems;
    this.#readsEveryStory = readsEveryStory;
  }

  async gather(folders: Folder[], isDemo: boolean): Promise<{ stories: StoryScript[]; usesBundledStories: boolean }> {
    let own: FolderStories = { placed: [], imported: [], tellsBundled: undefined };
    for (const [index, folder] of folders.slice(0, -1).entries()) {
      const isHidden = own.placed.length > 0;
      const demoStory = isDemo && !isHidden && (await readOriginalDemoStory(folder.scripts, this.#problems));
      if (demoStory) return { stories: [demoStory], usesBundledStories: false };
      const key = JSON.stringify([index, folder.config, isHidden]);
      const reading = this.#own.get(key) ?? this.#readOwn(folder, isHidden);
      this.#own.set(key, reading);
      const { placed, imported, tellsBundled } = await reading;
      own = {
        placed: isHidden ? own.placed : placed,
        imported: withAddedStories(imported, own.imported),
        tellsBundled: own.tellsBundled ?? tellsBundled,
      };
    }
    this.#made ??= readStudioStories(this.#content.layers, this.#setting, this.#problems).then(this.#withFaces);
    const fromFiles = withAddedStories(own.placed, own.imported);
    const made = await this.#made;
    warnOfReplaced(fromFiles, made, this.#problems);
    const stories = withAddedStories(fromFiles, made);
    const last = folders.at(-1);
    const wantsBundled = stories.length === 0 || (own.tellsBundled ?? own.placed.length === 0);
    if (!wantsBundled || !last) return { stories, usesBundledStories: false };
    this.#bundled ??= this.#readBundled(last);
    const bundled = await this.#bundled;
    return { stories: withAddedStories(bundled, stories), usesBundledStories: bundled.length > 0 };
  }

  readonly #withFaces = (stories: StoryScript[]): StoryScript[] =>
    stories.map((story) => withLevelFaces(story, this.#content));

  async #read({ layer, scripts, config }: Folder, isWanted?: (file: ContentFile) => boolean): Promise<StoryScript[]> {
    return this.#withFaces(await readStories(layer, scripts, config, this.#setting, this.#problems, isWanted));
  }

  /** All are read now, so that a fault in one is known before play. Of two imported stories of one name, the later wins. */
  async #readOwn(folder: Folder, skipsPlaced: boolean): Promise<FolderStories> {
    const { imports, tellsBundled } = await readImportList(folder.layer).catch((error: Error): ImportList => {
      this.#problems.error({ file: IMPORT_LIST_PATH }, error.message);
      return NO_IMPORTS;
    });
    const places = new Map(imports.flatMap(({ files }, place) => files.map((path) => [pathKey(path), place] as const)));
    const byImport = groupBy(folder.layer, ({ path }) => places.get(pathKey(path)));
    const placed = skipsPlaced ? [] : await this.#read(folder, ({ path }) => !places.has(pathKey(path)));
    let imported: StoryScript[] = [];
    for (const place of imports.keys()) {
      const files = new Set(byImport.get(place));
      imported = withAddedStories(imported, await this.#read(folder, (file) => files.has(file)));
    }
    imported.sort((a, b) => naturalOrder(a.name, b.name) || a.level - b.level);
    return { placed, imported: imported.map((story) => ({ ...story, isImported: true })), tellsBundled };
  }

  async #readBundled(folder: Folder): Promise<StoryScript[]> {
    const readFile = async (file: ContentFile) =>
      this.#withFaces(await readSheetStories([file], this.#setting, new Problems()));
    const listed = this.#readsEveryStory ? undefined : await readCatalogue(folder.layer, readFile);
    return withFirstStoriesFirst(listed ?? (await this.#read(folder)));
  }
}
