import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Content } from '../../../../formats/files/content.ts';
import { listItems } from '../../../../platform/content/list-items.ts';
import type { Session } from '../../../../platform/runtime/session.ts';
import { Select, submitting } from '../../../../platform/ui/widgets.tsx';
import type { Activities } from '../activities.ts';
import { useReading } from './use-reading.ts';

/** Outlives the screen, so that the adult comes back from a preview to the same choice. */
let lastChoice: { name?: string; level?: number } = {};

interface PreviewProps {
  content: Content;
  /** What is running now. */
  session: Session | undefined;
  activities: Activities;
}

export function Preview({ content, session, activities }: PreviewProps): JSX.Element {
  const { value: stories = [], failure } = useReading(content, listItems);
  const [choice, setChoice] = useState(lastChoice);
  const story = stories.find(({ name }) => name === choice.name) ?? stories[0];
  const level = story?.levels.find((each) => each === choice.level) ?? story?.levels[0];
  const start = (): void => {
    lastChoice = choice;
    if (story && level) void activities.preview(story.name, level, story.onlyFor);
  };
  const endsSomething = session?.link || (session?.isGameRunning && session.settings.participant !== '');
  return (
    <form class="preview" aria-label="Preview a story" onSubmit={submitting(start)}>
      <h3>Preview</h3>
      <div class="row">
        <Select
          label="Story"
          class="story"
          value={story?.name ?? ''}
          options={stories.map(({ name }) => name)}
          onChange={(name) => setChoice({ ...choice, name })}
        />
        <Select
          label="Level"
          class="narrow"
          value={String(level ?? '')}
          options={story?.levels.map(String) ?? []}
          onChange={(value) => setChoice({ ...choice, level: Number(value) })}
        />
        <button type="submit" class="button" disabled={!story}>
          Preview
        </button>
      </div>
      <p class="hint">
        {failure ? `The stories cannot be listed: ${failure}` : 'A preview records nothing.'}
        {endsSomething && ' It takes the stage from what is running now.'}
      </p>
    </form>
  );
}
