import type { StoredProgress } from '../core/journal/restore.ts';
import type { Content, ContentFile, Layer } from '../formats/files/content.ts';
import type { Problems } from '../formats/problems.ts';
import type { Sheet } from '../formats/sheets/sheet.ts';
import type { Checking, Findings } from '../platform/check/checking.ts';
import type { Arriving } from '../platform/content/importing/arrival.ts';

/**
 * What the platform asks a bundled activity about a lab's files. Each hook is optional, and is a module that loads only
 * when it is needed. An activity's items are what an adult can choose among, such as stories.
 */
export interface ContentHooks {
  /** Its part of `opal check`, and of the start screen's check. */
  check?(): Promise<{ check(checking: Checking): Promise<Findings> }>;
  items?(): Promise<ItemsHook>;
  /** Reads the share of right answers that takes a child up a level, if the content sets one. */
  levels?(): Promise<{ thresholdIn(content: Content): Promise<number | undefined> }>;
  importing?(): Promise<ImportingHook>;
  /** Filters the content folder for a limited tablet. If no activity has this hook, such a tablet gets no file. */
  privacy?(): Promise<{ limit(layer: Layer, audience: Audience, bundled: Layer): Promise<Layer> }>;
  /** Reads the children's past from the database of a program that the activity replaces. */
  history?(): Promise<HistoryHook>;
}

export type Hook<Name extends keyof ContentHooks> = Awaited<ReturnType<NonNullable<ContentHooks[Name]>>>;

export interface PlayableItem {
  name: string;
  levels: number[];
  /** The participants that it is for, if it is personal. */
  onlyFor?: readonly string[];
}

export type Reading = Pick<Checking, 'content' | 'problems' | 'activities' | 'studyLanguage'>;

export interface ItemsHook {
  listItems(content: Content): Promise<PlayableItem[]>;
  /** The lab's scripts that a plan can play as a step. */
  listScripts?(content: Content): Promise<string[]>;
  /** Reads all that any session would, without playing it. An error added to `problems` would stop one from starting. */
  readAll(reading: Reading): Promise<void>;
  /** Whether the bundled items play beside the lab's own. Undefined while the lab has none. */
  playsBundled?(content: Content): Promise<boolean | undefined>;
  /** For the build: an index of the bundled items, which spares a tablet from reading them all. */
  catalogueOf?(bundled: Layer): Promise<string>;
}

/** An item that is one sheet of a spreadsheet. */
export interface SheetItem {
  /** Such as `Story-Kite`. */
  name: string;
  sheet: Sheet;
  /** Empty unless it is personal. */
  onlyFor: string[];
  /** Its sheet as a CSV file, in which it is for these participants instead. */
  csvFor(participants: readonly string[]): Uint8Array;
}

/** What an arriving file would displace, besides the file at its own path. */
export interface Displaced {
  /** The file that does the same job under the same name. */
  namesake?: ContentFile;
  /** Files that would stay, but no longer play. `story` is the item that they share with the arriving file. */
  hidden: { file: ContentFile | undefined; story?: string }[];
}

/** A file that shapes a whole session, and is no item. */
export interface SessionPart {
  file: ContentFile;
  /** What it would change, in the adult's words. One that cannot change a session by itself has none. */
  effect?: string;
  /** It has that effect even where it takes no other file's place. */
  isAlwaysUsed?: boolean;
  isNeededByItem?: boolean;
}

/** What one of a lab's own items shows and says. */
export interface ItemMedia {
  name: string;
  /** With their placeholders. */
  sentences: string[];
  /** The pictures and sounds that it would find in some content. */
  filesIn(content: Content): Iterable<ContentFile | undefined>;
}

export interface Converting {
  sheets: Layer;
  /** The files beside the sheets, then the bundled ones. */
  content: Content;
  studyLanguage: string | undefined;
  problems: Problems;
}

/** Parses a file that is in the output folder already, if there is one. */
type ReadEarlier = <Parsed>(name: string, parse: (text: string) => Promise<Parsed>) => Promise<Parsed | undefined>;

export interface Converted {
  /** Such as `2 scripts for 1 story`. */
  summary: string;
  /** The text of each file by its name. */
  files(earlier: ReadEarlier): Promise<Map<string, string>>;
}

export interface ImportingHook {
  /** A file that cannot be read gives none. `beside` are the other files of the folder. */
  itemsInSheets(files: Layer, beside?: Layer): Promise<SheetItem[]>;
  /** Rewrites the personal items among another study's files, so that they play to nobody. */
  holdPersonal(files: Arriving[]): Promise<Arriving[]>;
  /** `layers` are the folders in use today, of which the last is the bundled content. */
  findDisplaced(files: Layer, layers: readonly Layer[]): Promise<Map<ContentFile, Displaced>>;
  sessionPartsIn(files: Layer): Promise<SessionPart[]>;
  mediaOfItems(content: Content, studyLanguage: string | undefined): Promise<ItemMedia[]>;
  /** For `opal import`. Undefined if the sheets hold no item of this activity. */
  convertSheets?(converting: Converting): Promise<Converted | undefined>;
}

/** The children of a limited tablet. */
export interface Audience {
  children: readonly string[];
  /** Their names, and those of the study's other children, as `recordingName` spells them. */
  names: { own: string[]; others: string[] };
}

export interface HistoryHook {
  databaseIn(layer: Layer): Promise<ContentFile | undefined>;
  /** Throws, naming the cause. */
  readHistory(bytes: Uint8Array): Promise<StoredProgress[]>;
}
