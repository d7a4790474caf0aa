import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Draft, Level, Person } from '../model/draft.ts';
import type { NameSearch } from '../model/name-uses.ts';
import type { PreviewStage } from '../preview/preview-stage.ts';
import type { Studio } from '../studio.ts';
import type { OpenStory } from './open-story.ts';

/** Where the author is. With no `scene`, at what follows the story. `scene` and `question` are indexes. */
export interface Selection {
  level: number;
  scene?: number;
  question?: number;
}

/** What every part of the editor works on. */
export interface Editing {
  studio: Studio;
  story: OpenStory;
  preview: PreviewStage;
  draft: Draft;
  level: Level;
  selection: Selection;
  /** Whether to point at what is merely not done yet, as once the author has tried to save. */
  showsUnfinished: boolean;
  /** The level of the story's child, or of most children. The story may have none of that number. */
  audienceLevel: number;
  /** Carries out a change of these names, once the author has said where a doubtful word is one of them. */
  changeNames(search: NameSearch[], carryOut: () => void): void;
  /** Gives a person a new look, and perhaps a new name. */
  changePerson(person: Person): void;
  select(selection: Partial<Selection>): void;
  /** Quick edits of one `thing` are undone together. */
  editLevel(change: (level: Level) => Level, thing?: string): void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export const useEditing = (): Editing => useContext(EditingContext) as Editing;
