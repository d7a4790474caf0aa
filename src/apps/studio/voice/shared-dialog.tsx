import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Button, Dialog } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import type { StorySaver } from '../editor/story-saver.ts';
import { coverOf } from '../library-page/story-cover.ts';
import { titleOf } from '../model/read-draft.ts';
import type { SharedChange } from './shared-recordings.ts';

const MOST_TITLES = 8;

function Change({ change: { text, isDeleted, stories } }: { change: SharedChange }): JSX.Element {
  const { studio } = useEditing();
  const titleFor = async (key: string): Promise<string> => {
    const entry = studio.stories.get(key);
    const cover = entry && (await coverOf({ key, entry }, studio).catch(() => undefined));
    return `“${cover?.title ?? titleOf(key)}”${cover?.audience ? ` for ${cover.audience}` : ''}`;
  };
  const { value: titles = [] } = useLoaded(() => Promise.all(stories.slice(0, MOST_TITLES).map(titleFor)), stories);
  const more = stories.length > MOST_TITLES ? ` and ${stories.length - MOST_TITLES} more` : '';
  return (
    <li>
      You {isDeleted ? 'deleted' : 'replaced'} the recording of <q dir="auto">{text}</q> It is also played in{' '}
      {counted(stories.length, 'other story', 'other stories')}: {titles.join(', ')}
      {more}.
    </li>
  );
}

/** Asks before a save deletes or replaces recordings that other stories play. */
export function SharedDialog({ saver, changes }: { saver: StorySaver; changes: SharedChange[] }): JSX.Element {
  return (
    <Dialog title="Other stories share this recording" onClose={() => void saver.answerShared('cancel')}>
      <p>A sentence has one recording, in every story that says it.</p>
      <ul>
        {changes.map((change) => (
          <Change key={change.path} change={change} />
        ))}
      </ul>
      <div class="actions">
        <Button onClick={() => void saver.answerShared('cancel')}>Cancel</Button>
        <Button look="danger" onClick={() => void saver.answerShared('change all')}>
          Change it in all
        </Button>
        <Button look="primary" onClick={() => void saver.answerShared('keep old')}>
          Keep the old one
        </Button>
      </div>
    </Dialog>
  );
}
