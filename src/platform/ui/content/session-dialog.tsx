import type { JSX } from 'preact';
import { someOf } from '../../../core/util/some-of.ts';
import type { ImportShare, SessionQuestion } from '../../content/importing/session-changes.ts';
import { Button, Dialog } from '../widgets.tsx';

/** Asks before an import changes how the study's sessions run. */
export function SessionDialog(props: { question: SessionQuestion; onChoose(share: ImportShare): void }): JSX.Element {
  const { question, onChoose } = props;
  const { changes, companions, hasRest } = question;
  return (
    <Dialog title="Change what the sessions play?" onClose={() => onChoose(undefined)}>
      <p>This import changes the sessions themselves, from each child’s next one.</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list must scroll by keyboard */}
      <ul class="clashes" tabIndex={0} aria-label="Files that change the sessions">
        {changes.map(({ path, effect }) => (
          <li key={path}>
            <strong>{path}</strong>
            <p class="hint">{effect}</p>
          </li>
        ))}
      </ul>
      {companions.length > 0 && <p>It also brings {someOf(companions)}.</p>}
      {hasRest && <p>“Take only the stories” adds its stories, books, pictures and recordings, and none of these.</p>}
      <div class="actions clash-actions">
        <Button onClick={() => onChoose(undefined)}>Cancel</Button>
        <Button look={hasRest ? undefined : 'primary'} onClick={() => onChoose('all')}>
          Change the sessions
        </Button>
        {hasRest && (
          <Button look="primary" onClick={() => onChoose('stories')}>
            Take only the stories
          </Button>
        )}
      </div>
    </Dialog>
  );
}
