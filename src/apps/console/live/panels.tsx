import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { withoutWithdrawnNotes } from '../../../core/journal/notes.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { useConfirm } from '../../../platform/ui/widgets.tsx';
import { NodePanel } from '../nodes/node-panel.tsx';
import { Feed, useSampled } from '../stage/feed.tsx';
import { CommandPanel } from './command-panel.tsx';
import type { PanelProps } from './panel-props.ts';

const CLOCK_TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

function EventPanel({ workspace }: PanelProps): JSX.Element {
  const heard = useSampled(() => workspace.fleet.watch.events);
  const events = useMemo(() => withoutWithdrawnNotes(heard), [heard]);
  const { ask, confirmation } = useConfirm();
  const askToWithdraw = (note: JournalRecord & { kind: 'note' }): void =>
    ask({
      title: 'Withdraw this note?',
      text: `“${note.text}” will be in no table, and will not be counted.`,
      action: 'Withdraw the note',
      onConfirm: () => workspace.control('withdraw', { run: note.run, seq: note.seq }, 'Note withdrawn', note),
    });
  return (
    <>
      <Feed events={events} timeOf={({ time }) => CLOCK_TIME.format(time)} onWithdraw={askToWithdraw} />
      {confirmation}
    </>
  );
}

/** The tabs beside the mirror. All but the first are for those who program, and are headed Advanced. */
const PANELS: Record<string, (props: PanelProps & { isOpen: boolean }) => JSX.Element | null> = {
  Events: EventPanel,
  Commands: CommandPanel,
  Nodes: NodePanel,
};

export function Panels(props: PanelProps): JSX.Element {
  const titles = Object.keys(PANELS);
  const [open, setOpen] = useState(0);
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowRight: 1, ArrowLeft: titles.length - 1 }[event.key];
    if (!by) return;
    setOpen((open + by) % titles.length);
    document.getElementById(`tab-${(open + by) % titles.length}`)?.focus();
  };
  return (
    <aside class="card side" aria-label="Panels">
      <div class="tabs" role="tablist" onKeyDown={step}>
        {titles.map((title, index) => [
          index === 1 && (
            <span key="advanced" class="advanced" aria-hidden="true">
              Advanced:
            </span>
          ),
          <button
            key={title}
            id={`tab-${index}`}
            type="button"
            role="tab"
            aria-selected={index === open}
            tabIndex={index === open ? 0 : -1}
            onClick={() => setOpen(index)}
          >
            {title}
          </button>,
        ])}
      </div>
      {Object.values(PANELS).map((Panel, index) => (
        <div key={titles[index]} class="panel" role="tabpanel" aria-labelledby={`tab-${index}`} hidden={index !== open}>
          <Panel {...props} isOpen={index === open} />
        </div>
      ))}
    </aside>
  );
}
