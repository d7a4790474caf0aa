import type { Content } from '../../../formats/files/content.ts';
import { childLabel } from '../../../platform/study/roster.ts';
import { buildStory } from '../editor/build-story.ts';
import { type Draft, isMadePicture, type Person } from '../model/draft.ts';
import { withNamesShown } from '../model/draft-names.ts';
import { hasNoAppearanceYet } from '../model/people-edits.ts';
import { sceneName } from '../model/write-sheet.ts';
import type { KeptDraft } from '../storage/kept-drafts.ts';
import { readEntry, type StoryEntry } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';

/** A story in the library: saved, or only kept in this browser, or both. */
export interface Listed {
  key: string;
  entry?: StoryEntry;
  kept?: KeptDraft;
  /** Where `kept` is stored. */
  slot?: string;
}

/** What the library shows of one. */
export interface Cover {
  title: string;
  /** Whom it is for. Empty for everyone. */
  audience: string;
  onlyFor: string[];
  /** How its child is drawn. */
  childAppearance: Person['look'];
  levels: number;
  content: Content;
  picture: string | undefined;
}

const known = new WeakMap<StoryEntry, Cover>();

export const knownCover = ({ entry, kept }: Listed): Cover | undefined =>
  entry && !kept ? known.get(entry) : undefined;

function coverFrom(draft: Draft, name: string, content: Content, studio: Studio): Cover {
  const { roster } = studio;
  const childName = studio.namesOf(draft.onlyFor)['child-name'];
  // The highest level has every scene, with its background.
  const { scenes = [], level = 1 } = draft.levels.at(-1) ?? {};
  const scene = scenes.find(({ picture }) => picture);
  return {
    title: draft.title.trim() || 'A story with no title',
    audience: draft.onlyFor.map((participant) => childLabel(roster.roster, participant)).join(', '),
    onlyFor: draft.onlyFor,
    childAppearance: draft.people.find((person) => person.name === childName && !hasNoAppearanceYet(person))?.look,
    levels: draft.levels.length,
    content,
    picture: scene && sceneName(scene, name, level),
  };
}

async function coverOfKept({ draft, name = 'Story-Unsaved' }: KeptDraft, studio: Studio): Promise<Cover> {
  const first = draft.levels.at(-1)?.scenes.find(({ picture }) => picture)?.picture;
  const photo = first && 'name' in first && isMadePicture(first.name) ? first.name : undefined;
  const bytes = photo && (await studio.kept.readMedia(photo).catch(() => undefined));
  const media = new Map(photo && bytes ? [[photo, bytes]] : []);
  const { content } = await buildStory({ draft, hidden: draft, name }, media, studio.setting.layers, studio.setting);
  return coverFrom(draft, name, content, studio);
}

export async function coverOf(item: Listed, studio: Studio): Promise<Cover> {
  const { entry, kept } = item;
  if (kept || !entry) return coverOfKept(kept as KeptDraft, studio);
  const ready = knownCover(item);
  if (ready) return ready;
  const { draft, content } = await readEntry(entry, studio.setting);
  const cover = coverFrom(withNamesShown(draft, studio.namesOf(draft.onlyFor)), entry.name, content, studio);
  known.set(entry, cover);
  return cover;
}

/** How an earlier story drew this child, so that nobody has to dress them again. */
export async function earlierAppearanceOf(participant: string, studio: Studio): Promise<Person['look']> {
  for (const [key, entry] of studio.stories) {
    const cover = entry.from === 'studio' ? await coverOf({ key, entry }, studio).catch(() => undefined) : undefined;
    if (cover?.childAppearance && cover.onlyFor[0] === participant) return cover.childAppearance;
  }
  return undefined;
}
