import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { stemOf } from '../../../core/messages/names.ts';
import { counted } from '../../../core/util/counted.ts';
import { someOf } from '../../../core/util/some-of.ts';
import type { HeldContent, HeldStory } from '../../content/importing/held-content.ts';
import type { ContentHome } from '../../library/home.ts';
import { childLabel, childrenInOrder, type Roster } from '../../study/roster.ts';
import { Button, Select, submitting, TextField } from '../widgets.tsx';
import type { Attempt } from './actions.ts';

interface HeldProps {
  home: ContentHome;
  roster: Roster;
  attempt: Attempt;
}

function HeldStoryForm({ story, home, roster, attempt }: HeldProps & { story: HeldStory }): JSX.Element {
  const [typed, setTyped] = useState('');
  const participant = typed.trim();
  const { name, wasFor, recordings } = story;
  const children = childrenInOrder(roster).map((child): [string, string] => [
    child.participant,
    childLabel(roster, child.participant),
  ]);
  const give = (): void =>
    attempt(`${name} is still held.`, async ({ giveHeldStory }) => {
      await giveHeldStory(home, story, participant);
      return `${name} is now told to ${childLabel(roster, participant)} only.`;
    });
  const field = { label: 'Whom is it for?', value: typed, onChange: setTyped };
  return (
    <form class="notice caution with-button held" aria-label={`Held story ${name}`} onSubmit={submitting(give)}>
      <p>
        <strong>{name}</strong> is held, and told to nobody. It was made for {wasFor.join(', ')}, who may be another
        child in this study.{recordings.length > 0 && ` It has ${counted(recordings.length, 'recording')} with a name.`}
      </p>
      {children.length > 0 ? (
        <Select {...field} options={[['', 'Choose a child…'], ...children]} />
      ) : (
        <TextField {...field} placeholder="Participant id" />
      )}
      <button type="submit" class="button" disabled={participant === ''}>
        Tell it to this child
      </button>
    </form>
  );
}

/** The personal stories and named recordings that came from another study, or from an unknown one. */
export function HeldList({ held, ...props }: HeldProps & { held: HeldContent }): JSX.Element {
  const { stories, recordings } = held;
  const accept = (): void =>
    props.attempt('The recordings are still held.', async ({ acceptHeldRecordings }) => {
      await acceptHeldRecordings(props.home);
      return 'Each recording is now played to a child of the name in it.';
    });
  return (
    <>
      {stories.map((story) => (
        <HeldStoryForm key={story.sheet.file} story={story} {...props} />
      ))}
      {recordings.length > 0 && (
        <div class="notice caution with-button held">
          <p>
            Held, and played to nobody: {counted(recordings.length, 'recording')} with a name, perhaps of another
            study’s child ({someOf(recordings.map(({ path }) => stemOf(path)))}).
          </p>
          <Button onClick={accept}>Play them to children of these names</Button>
        </div>
      )}
    </>
  );
}
