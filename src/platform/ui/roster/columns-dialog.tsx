import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type ColumnSharing, columnSharing, describeSharing, shareEdit } from '../../study/column-sharing.ts';
import { cellOf, type Roster } from '../../study/roster.ts';
import { SaveDialog } from '../form-dialog.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';

const EXAMPLES = 3;
const EXAMPLE_LENGTH = 24;

function describeColumn({ children }: Roster, { column, doubt, isLocked }: ColumnSharing): string {
  const cells = new Set([...children.values()].map((child) => cellOf(child, column)).filter(Boolean));
  const examples = [...cells]
    .slice(0, EXAMPLES)
    .map((cell) => `“${cell.length > EXAMPLE_LENGTH ? `${cell.slice(0, EXAMPLE_LENGTH)}…` : cell}”`);
  const caution = doubt && `${isLocked ? 'It never goes out' : 'Take care'}: ${doubt}.`;
  return [`Such as ${examples.join(', ')}.`, caution].filter(Boolean).join(' ');
}

/** A tick for each of the lab's own columns, which lets it into the exports. */
export function ColumnsDialog({
  copy,
  onDone,
  onClose,
}: Pick<RosterProps, 'copy' | 'onDone'> & { onClose(): void }): JSX.Element {
  // Only the ticks changed here are saved. Whether another column is shared still depends on what its cells hold.
  const [ticks, setTicks] = useState(new Map<string, boolean>());
  const save = async (): Promise<void> => {
    await copy.edit((roster) => [...ticks].map(([column, isShared]) => shareEdit(roster, column, isShared)));
    onDone(withSendingNote(copy, describeSharing(copy.roster)));
  };
  return (
    <SaveDialog title="Columns to export" action="Save" onSave={save} onClose={onClose}>
      <p class="hint">
        The ticked columns of your roster go into participants.csv, on every device. Tick only those that cannot tell
        who a child is.
      </p>
      {columnSharing(copy.roster).map((sharing, index) => (
        <div key={sharing.column} class="column-tick">
          <label class="check">
            <input
              type="checkbox"
              aria-describedby={`column-${index}`}
              checked={ticks.get(sharing.column) ?? sharing.isShared}
              disabled={sharing.isLocked}
              onChange={(event) => setTicks(new Map(ticks).set(sharing.column, event.currentTarget.checked))}
            />
            <strong>{sharing.column}</strong>
          </label>
          <p class="hint" id={`column-${index}`}>
            {describeColumn(copy.roster, sharing)}
          </p>
        </div>
      ))}
    </SaveDialog>
  );
}
