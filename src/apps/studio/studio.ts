import type { HistoryRecord } from '../../core/journal/records.ts';
import { coalesced } from '../../core/util/coalesce.ts';
import { Signal } from '../../core/util/signal.ts';
import { Content, type Layer } from '../../formats/files/content.ts';
import { nameOnly, SCENES_FILE } from '../../formats/files/file-kinds.ts';
import { isInStudio, isStudioSheet } from '../../formats/files/studio-folder.ts';
import { Problems } from '../../formats/problems.ts';
import type { RosterCopy } from '../../platform/client/roster-copy.ts';
import type { Drawings } from '../../platform/content/drawings/drawings.ts';
import { addDrawings } from '../../platform/content/drawings/drawn-files.ts';
import { listDrawings } from '../../platform/content/drawings/scenes-files.ts';
import { Languages, readLanguages } from '../../platform/content/languages/languages.ts';
import { languagesOf, profileOf } from '../../platform/study/child-profile.ts';
import type { Names } from '../../platform/study/names.ts';
import type { Folders } from './storage/folders.ts';
import type { KeptDrafts } from './storage/kept-drafts.ts';
import { isLabSheet, listStories, type ReadSetting, type StoryEntry } from './storage/story-list.ts';

export interface StudioParts {
  folders: Pick<Folders, 'changed' | 'destination' | 'home' | 'layers' | 'own' | 'problem' | 'refresh'>;
  roster: Pick<RosterCopy, 'roster' | 'changed' | 'lastVisits'>;
  kept: Pick<KeptDrafts, 'at' | 'all' | 'keepMedia' | 'readMedia' | 'tidy' | 'firstSaveOf' | 'noteFirstSave'>;
  historyOf(participant: string): Promise<HistoryRecord[]>;
  bundled: Layer;
}

/** What the library and the editor share: the stories that there are, the roster, and unsaved work. */
export class Studio {
  readonly changed = new Signal();
  readonly folders: StudioParts['folders'];
  readonly roster: StudioParts['roster'];
  readonly kept: StudioParts['kept'];
  readonly historyOf: StudioParts['historyOf'];
  stories = new Map<string, StoryEntry>();
  languages = new Languages([]);
  readonly #bundled: Layer;
  #listed: Layer[] | undefined;
  #labDrawings: { versions: string; lists: Promise<Drawings[][]> } | undefined;

  constructor({ folders, roster, kept, historyOf, bundled }: StudioParts) {
    this.folders = folders;
    this.roster = roster;
    this.kept = kept;
    this.historyOf = historyOf;
    this.#bundled = bundled;
    folders.changed.listen(() => void this.relist());
    roster.changed.listen(() => this.changed.emit());
  }

  get setting(): ReadSetting {
    const { studyLanguage } = languagesOf(this.roster.roster, '');
    return { layers: [...(this.#listed ?? []), this.#bundled], languages: this.languages, studyLanguage };
  }

  /** Of the child whom a story is for, if it is for just one. */
  namesOf(onlyFor: readonly string[]): Names {
    return onlyFor.length === 1 ? profileOf(this.roster.roster, onlyFor[0] ?? '').names : {};
  }

  readonly relist = coalesced(async (): Promise<void> => {
    const { layers } = this.folders;
    const listed = this.#listed;
    if (listed?.length !== layers.length || layers.some((layer, index) => layer !== listed[index])) {
      const content = new Content([...layers, this.#bundled]);
      [this.stories, this.languages] = await Promise.all([
        listStories(layers, this.#bundled),
        readLanguages(content, new Problems()),
      ]);
      this.#listed = layers;
    }
    this.changed.emit();
  });

  /** What one story is played among: every picture, sound and script, and no other story. */
  async surroundings(): Promise<Layer[]> {
    const layers = (this.#listed ?? []).map((layer) =>
      layer
        .filter(({ path }) => !isStudioSheet(path) && !(isInStudio(path) && SCENES_FILE.test(path)))
        // A sheet's name stays, as it makes recordings of the sounds beside it.
        .map((file) => (isLabSheet(file) ? nameOnly(file.path) : file)),
    );
    const versions = JSON.stringify(
      layers.map((layer) =>
        layer.filter(({ path }) => SCENES_FILE.test(path)).map(({ path, version }) => path + version),
      ),
    );
    if (this.#labDrawings?.versions !== versions)
      this.#labDrawings = { versions, lists: Promise.all(layers.map(listDrawings)) };
    const lists = await this.#labDrawings.lists;
    return [...layers.map((layer, index) => addDrawings(layer, lists[index] ?? [])), this.#bundled];
  }
}
