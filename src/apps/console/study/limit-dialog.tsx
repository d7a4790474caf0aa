import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { cellOf } from '../../../platform/study/roster.ts';
import type { KnownTablet } from '../../../platform/study/study-api.ts';
import { SaveDialog } from '../../../platform/ui/form-dialog.tsx';
import { Checkbox, SearchField } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';

const SEARCH_FROM = 12;

interface LimitProps {
  workspace: Workspace;
  tablet: KnownTablet;
  /** With no children, the tablet gets them all. */
  onSave(children: string[] | undefined): Promise<void>;
  onClose(): void;
}

/** Chooses the children whom a tablet may know of. */
export function LimitDialog({ workspace, tablet, onSave, onClose }: LimitProps): JSX.Element {
  const { roster: copy, sources } = workspace;
  const [isLimited, setIsLimited] = useState(tablet.children !== undefined);
  const [chosen, setChosen] = useState(tablet.children ?? []);
  const [search, setSearch] = useState('');
  const { children } = copy.roster;
  const withRecords = sources.listing?.participants.map(({ participant }) => participant) ?? [];
  const everyone = [...new Set([...children.keys(), ...withRecords, ...(tablet.children ?? []), tablet.home])]
    .filter(isDeletable)
    .filter((participant) => !copy.deleted.includes(participant))
    .sort(naturalOrder);
  const labelOf = (participant: string): string => `${participant} ${cellOf(children.get(participant), 'name')}`.trim();
  return (
    <SaveDialog
      title={`Who plays on ${tablet.name}?`}
      action="Save"
      onSave={() => onSave(isLimited ? chosen : undefined)}
      onClose={onClose}
    >
      <div>
        {(['Every child', 'Only these children'] as const).map((label, index) => (
          <label key={label} class="check">
            <input
              type="radio"
              name="limit"
              checked={isLimited === index > 0}
              onChange={() => setIsLimited(index > 0)}
            />
            {label}
          </label>
        ))}
      </div>
      {isLimited && everyone.length > SEARCH_FROM && (
        <SearchField label="Find a child" value={search} onChange={setSearch} />
      )}
      {isLimited && (
        <div class="limit-children">
          {everyone
            .filter((participant) => labelOf(participant).toLowerCase().includes(search.trim().toLowerCase()))
            .map((participant) => (
              <Checkbox
                key={participant}
                label={<span dir="auto">{labelOf(participant)}</span>}
                checked={chosen.includes(participant)}
                onChange={(checked) =>
                  setChosen(checked ? [...chosen, participant] : chosen.filter((each) => each !== participant))
                }
              />
            ))}
          {everyone.length === 0 && <p class="hint">The study has no children yet.</p>}
        </div>
      )}
      <p class="hint">
        {isLimited
          ? 'The tablet gets no other child’s name, stories or history. When it next reaches the server, it backs up and then drops what it has of them.'
          : 'The tablet gets every child’s name, stories and history.'}
      </p>
    </SaveDialog>
  );
}
