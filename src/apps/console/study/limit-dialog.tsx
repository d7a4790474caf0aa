import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { cellOf } from '../../../platform/study/roster.ts';
import type { KnownTablet } from '../../../platform/study/study-api.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Dialog, FormActions, SearchField, submitting } from '../../../platform/ui/widgets.tsx';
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
  const { attempt, isBusy, notice } = useAttempt();
  const { children } = copy.roster;
  const withRecords = sources.listing?.participants.map(({ participant }) => participant) ?? [];
  const everyone = [...new Set([...children.keys(), ...withRecords, ...(tablet.children ?? []), tablet.home])]
    .filter(isDeletable)
    .filter((participant) => !copy.deleted.includes(participant))
    .sort(naturalOrder);
  const labelOf = (participant: string): string => `${participant} ${cellOf(children.get(participant), 'name')}`.trim();
  const save = async (): Promise<string> => {
    await onSave(isLimited ? chosen : undefined);
    onClose();
    return '';
  };
  return (
    <Dialog title={`Who plays on ${tablet.name}?`} onClose={onClose}>
      <form class="roster-form" onSubmit={submitting(() => attempt(save))}>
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
                <label key={participant} class="check">
                  <input
                    type="checkbox"
                    checked={chosen.includes(participant)}
                    onChange={({ currentTarget: { checked } }) =>
                      setChosen(checked ? [...chosen, participant] : chosen.filter((each) => each !== participant))
                    }
                  />
                  <span dir="auto">{labelOf(participant)}</span>
                </label>
              ))}
            {everyone.length === 0 && <p class="hint">The study has no children yet.</p>}
          </div>
        )}
        <p class="hint">
          {isLimited
            ? 'The tablet gets no other child’s name, stories or history. When it next reaches the server, it backs up and then drops what it has of them.'
            : 'The tablet gets every child’s name, stories and history.'}
        </p>
        {notice}
        <FormActions action="Save" disabled={isBusy} onCancel={onClose} />
      </form>
    </Dialog>
  );
}
