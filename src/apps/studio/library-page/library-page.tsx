import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { randomId } from '../../../core/util/random-id.ts';
import { Icon } from '../../../platform/ui/icon.tsx';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, SearchField, useConfirm } from '../../../platform/ui/widgets.tsx';
import { titleOf } from '../model/read-draft.ts';
import { keyOfSlot } from '../storage/kept-drafts.ts';
import { addressOfStory } from '../story-address.ts';
import type { Studio } from '../studio.ts';
import { ContentButtons } from './content-buttons.tsx';
import { removalOf, removeListed } from './removal.ts';
import { coverOf, knownCover, type Listed } from './story-cover.ts';
import { StoryTile } from './story-tile.tsx';

const PAGE = 18;

function listed({ stories, kept }: Studio): Listed[] {
  const unsaved = [...kept.all()].map(([slot, draft]) => {
    const key = keyOfSlot(slot);
    return { key, slot, kept: draft, entry: stories.get(key) };
  });
  const drafted = new Set(unsaved.map(({ key }) => key));
  return [...unsaved, ...[...stories].filter(([key]) => !drafted.has(key)).map(([key, entry]) => ({ key, entry }))];
}

function Shelf(props: {
  title: string;
  note: string;
  items: Listed[];
  tile(item: Listed): JSX.Element;
  first?: JSX.Element;
}): JSX.Element {
  const { title, note, items, tile, first } = props;
  const [shown, setShown] = useState(PAGE);
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <p class="hint">{note}</p>
      <ul class="story-tiles">
        {first}
        {items.slice(0, shown).map(tile)}
      </ul>
      {items.length > shown && (
        <Button onClick={() => setShown(shown + PAGE * 3)}>Show more ({items.length - shown} left)</Button>
      )}
    </section>
  );
}

export function LibraryPage({ studio }: { studio: Studio }): JSX.Element {
  const { folders, kept } = studio;
  const [search, setSearch] = useState('');
  const { ask, confirmation } = useConfirm();
  const [, setCoversRead] = useState(0);
  const { attempt, isBusy, notice } = useAttempt();
  const all = listed(studio);
  useEffect(() => void kept.tidy().catch(() => undefined), [kept, all.length]);
  const wanted = search.trim().toLowerCase();
  useEffect(() => {
    // A title and a child's name are inside a story's file, so a search has the studio's stories read.
    const own = wanted === '' ? [] : all.filter(({ entry }) => entry?.from === 'studio');
    void Promise.allSettled(own.map((item) => coverOf(item, studio))).then(() => setCoversRead(own.length));
  }, [wanted !== '', studio.stories]);
  const found = all.filter((item) => {
    const cover = knownCover(item);
    return [titleOf(item.entry?.name ?? ''), item.kept?.draft.title, cover?.title, cover?.audience]
      .join(' ')
      .toLowerCase()
      .includes(wanted);
  });
  const isOwn = ({ entry, kept: draft }: Listed): boolean => draft !== undefined || entry?.from !== 'bundled';

  const askToRemove = (item: Listed, title: string): void => {
    const { question: asked, done } = removalOf(item, title);
    ask({ ...asked, onConfirm: () => void attempt(() => removeListed(item, studio).then(() => done)) });
  };
  const tile = (item: Listed): JSX.Element => {
    const isRemovable = item.kept !== undefined || (item.entry?.from === 'studio' && item.entry.layer === folders.own);
    return (
      <StoryTile
        key={item.slot ?? item.key}
        item={item}
        studio={studio}
        isOneOfSeveral={all.some((other) => other !== item && other.key === item.key)}
        onRemove={isRemovable ? (title) => askToRemove(item, title) : undefined}
      />
    );
  };
  const newStory = (
    <li class="story-tile new">
      <button type="button" onClick={() => location.assign(addressOfStory(`new ${randomId(4)}`))}>
        <Icon name="plus" />
        <strong>New story</strong>
        <span>From your photos or our drawings, in your own voice</span>
      </button>
    </li>
  );
  const where =
    folders.destination.kind === 'server'
      ? 'A saved story reaches every tablet of this study, and is told as well as the others.'
      : 'Stories are saved on this device, and told here as well as the others. To take them to another tablet, download them and import the zip there.';
  return (
    <>
      <header class="top">
        <img src="icons/icon.svg" alt="" />
        <h1>Opal Studio</h1>
        <SearchField label="Search the stories" value={search} onChange={setSearch} />
        <span class="grow" />
        <ContentButtons studio={studio} isBusy={isBusy} attempt={attempt} />
        <a class="button quiet" href="./">
          Start screen
        </a>
        {folders.destination.kind === 'server' && (
          <a class="button quiet" href="console.html">
            Console
          </a>
        )}
      </header>
      <main class="library">
        {folders.problem && (
          <p class="notice caution" role="alert">
            Some stories may be missing, as {folders.problem}. You can go on working: changes are kept on this device
            until they are saved.
          </p>
        )}
        {folders.destination.kind === 'server' && folders.layers.some((layer) => layer !== folders.own) && (
          <p class="notice caution">
            This browser keeps content that no other tablet has. To give it to them, press Import, and move it into the
            study.
          </p>
        )}
        {notice}
        <Shelf title="Your stories" note={where} items={found.filter(isOwn)} tile={tile} first={newStory} />
        <Shelf
          title="Bundled stories"
          note="Open one to make it your own. Your version is then told in its place or, if it is for one child, as well."
          items={found.filter((item) => !isOwn(item))}
          tile={tile}
        />
      </main>
      {confirmation}
    </>
  );
}
