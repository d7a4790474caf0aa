import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import { fileNameOf } from '../../../formats/files/content.ts';
import { ContentPicture } from '../../../platform/ui/content-picture.tsx';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Button } from '../../../platform/ui/widgets.tsx';
import { titleOf } from '../model/read-draft.ts';
import { addressOfStory } from '../story-address.ts';
import type { Studio } from '../studio.ts';
import { removalOf } from './removal.ts';
import { coverOf, type Listed } from './story-cover.ts';

export function StoryTile({
  item,
  studio,
  isOneOfSeveral,
  onRemove,
}: {
  item: Listed;
  studio: Studio;
  /** The story has other unsaved drafts, from other tabs. */
  isOneOfSeveral: boolean;
  onRemove?(title: string): void;
}): JSX.Element {
  const { key, slot, entry, kept } = item;
  const { value: cover, problem } = useLoaded(() => coverOf(item, studio), kept ? JSON.stringify(kept.draft) : entry);
  const title = cover?.title ?? titleOf(entry?.name ?? '');
  const removal = removalOf(item, title);
  const facts = [
    cover?.audience && `For ${cover.audience}`,
    cover && cover.levels > 1 && counted(cover.levels, 'level'),
    entry?.from === 'spreadsheet' && fileNameOf(entry.file.path),
    isOneOfSeveral && kept?.editedAt && `Changed ${new Date(kept.editedAt).toLocaleString()}`,
    problem && 'Cannot be read',
  ];
  return (
    <li class="story-tile">
      <a href={addressOfStory(key, slot)}>
        <ContentPicture content={cover?.content} name={cover?.picture} />
        <strong dir="auto">{title}</strong>
        <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
        {kept && <span class="chip problem">Not saved yet</span>}
      </a>
      {onRemove && <Button icon={removal.icon} label={removal.label} onClick={() => onRemove(title)} />}
    </li>
  );
}
