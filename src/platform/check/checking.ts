import type { Content, ContentFile } from '../../formats/files/content.ts';
import type { Problems } from '../../formats/problems.ts';
import type { FindActivity } from '../play/activity.ts';
import type { Renamings } from '../study/tag-names.ts';
import type { MediaUses } from './media.ts';
import type { RosterFacts } from './roster-facts.ts';
import type { SpokenLines } from './spoken-lines.ts';

/** What the check found to play, and played. */
export interface Coverage {
  /** The stories that would be played, and whether they are the bundled ones for want of any others. */
  stories: { name: string; levels: number[] }[];
  usesBundledStories: boolean;
  /** How many of them were made in the studio. */
  studioStories: number;
  /** How many others came with an import. */
  importedStories: number;
  /** The session scripts, and the stories at one level each, that a simulated child played to the end. */
  played: { sessions: number; stories: number };
}

/** A study's conditions and phases, and its children's languages. */
export interface Groups extends Renamings {
  conditions: string[];
  phases: string[];
  languages?: string[];
}

/** What an activity's `check` is given. It adds what it shows to `media`, and what it says to `lines`. */
export interface Checking {
  content: Content;
  problems: Problems;
  media: MediaUses;
  lines: SpokenLines;
  pagesOf(book: string): string[];
  /** The bundled activities, for a check of calls to them. */
  activities: { names: readonly string[]; find: FindActivity };
  /** To be awaited between long steps, so that a screen stays alive. */
  between?: () => Promise<void> | undefined;
  groups?: Groups;
  studyLanguage?: string;
  roster?: RosterFacts;
}

/** What an activity's `check` gives back, besides its problems. */
export interface Findings {
  /** The lab's files that it reads. */
  read?: (ContentFile | undefined)[];
  /** Why a file that looks like one of its own is not read. `key` is the file's `pathKey`. */
  whyUnread?(key: string): string | undefined;
  /** It plays the lab's own items, so a sound that none of them plays is worth a warning. */
  hasOwnItems?: boolean;
  coverage?: Coverage;
}
