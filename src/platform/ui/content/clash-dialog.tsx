import type { JSX } from 'preact';
import { someOf } from '../../../core/util/some-of.ts';
import type { Clash, ClashChoice } from '../../content/importing/import-plan.ts';
import { Button, Dialog } from '../widgets.tsx';

function describeClash({ path, other, isLoss, story }: Clash): string {
  if (story) return `It has the story ${story}, as ${other} does. Only one of the two is told.`;
  if (isLoss) return path === other ? 'It differs from the file of this name.' : `It would replace ${other}.`;
  return path === other
    ? 'It would hide the file of this name, in this browser.'
    : `It would be used in place of ${other}.`;
}

/** Asks before an import replaces or hides any of the study's own files. */
export function ClashDialog(props: { clashes: Clash[]; onChoose(choice: ClashChoice): void }): JSX.Element {
  const { clashes, onChoose } = props;
  return (
    <Dialog title="Replace what is already here?" onClose={() => onChoose(undefined)}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list must scroll by keyboard */}
      <ul class="clashes" tabIndex={0} aria-label="Files that are already here">
        {clashes.map((clash) => (
          <li key={`${clash.path} ${clash.other}`}>
            <strong>{clash.path}</strong>
            <p class="hint">
              {describeClash(clash)} {clash.usedBy && `That changes ${someOf(clash.usedBy)}.`} {clash.effect}
            </p>
          </li>
        ))}
      </ul>
      <p>
        {clashes.some(({ isLoss }) => isLoss) && 'A replaced file cannot be brought back. '}
        To have both, cancel, and give the new one another name.
      </p>
      <div class="actions clash-actions">
        <Button onClick={() => onChoose(undefined)}>Cancel</Button>
        <Button onClick={() => onChoose('keep')}>Keep what is here, add the rest</Button>
        <Button look="danger" onClick={() => onChoose('replace')}>
          Replace
        </Button>
      </div>
    </Dialog>
  );
}
