import type { JSX } from 'preact';
import { fileNameOf } from '../../content/files/content.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { counted } from '../../util/counted.ts';
import { titleOf } from '../model/read-draft.ts';
import { addressOfStory } from '../story-address.ts';
import type { Studio } from '../studio.ts';
import { Button } from '../widgets/button.tsx';
import { ContentPicture } from '../widgets/content-picture.tsx';
import { coverOf, type Listed } from './story-cover.ts';

export function StoryTile({
  item,
  studio,
  onRemove,
}: {
  item: Listed;
  studio: Studio;
  onRemove?(title: string): void;
}): JSX.Element {
  const { key, entry, kept } = item;
  const { value: cover, problem } = useLoaded(() => coverOf(item, studio), kept ? JSON.stringify(kept.draft) : entry);
  const title = cover?.title ?? titleOf(entry?.name ?? '');
  const facts = [
    cover?.audience && `For ${cover.audience}`,
    cover && cover.levels > 1 && counted(cover.levels, 'level'),
    entry?.from === 'spreadsheet' && fileNameOf(entry.file.path),
    problem && 'Cannot be read',
  ];
  return (
    <li class="story-tile">
      <a href={addressOfStory(key)}>
        <ContentPicture content={cover?.content} name={cover?.picture} />
        <strong dir="auto">{title}</strong>
        <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
        {kept && <span class="chip problem">Not saved yet</span>}
      </a>
      {onRemove && (
        <Button
          icon="bin"
          label={`${kept && entry ? 'Discard the changes to' : 'Delete'} ${title}`}
          onClick={() => onRemove(title)}
        />
      )}
    </li>
  );
}
