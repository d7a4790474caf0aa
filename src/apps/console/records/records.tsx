import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import { FileButton } from '../../../platform/ui/file-button.tsx';
import { Empty } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { Exports } from './exports.tsx';
import { Participant } from './participant.tsx';
import { ParticipantList } from './participant-list.tsx';
import type { RecordSources } from './record-sources.ts';

function Places({ workspace }: { workspace: Workspace }): JSX.Element {
  const { sources } = workspace;
  const openFile = async (file: File): Promise<string> => {
    const damage = await sources.openFile(file);
    if (damage) workspace.tell(`Opened ${file.name}. ${damage}`, 'problem');
    return '';
  };
  return (
    <>
      <label class="field">
        Records from
        <select
          value={sources.all.indexOf(sources.current)}
          onChange={(event) => sources.open(sources.all[Number(event.currentTarget.value)])}
        >
          {sources.all.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <div class="transport">
        <FileButton text="Open a file" onPick={([file]) => workspace.attempt(() => openFile(file))} />
        <button type="button" class="button" onClick={() => sources.open()}>
          Refresh
        </button>
      </div>
    </>
  );
}

function NoRecords({ sources: { listing, problem } }: { sources: RecordSources }): JSX.Element {
  if (!listing) return <p class="hint">Looking for records…</p>;
  return (
    <div>
      <Empty title={problem ? 'The records cannot be read' : 'No records here yet'}>
        {problem && <p class="notice">{problem}.</p>}
        <p>
          A tablet that opal serve served copies its sessions to the server by itself. From any other, choose Export
          journal on its start screen, and open that file here.
        </p>
      </Empty>
    </div>
  );
}

export function Records({ workspace }: { workspace: Workspace }): JSX.Element {
  const { sources } = workspace;
  useEffect(() => void sources.open(), [sources]);
  const { listing } = sources;
  const participants = [...(listing?.participants ?? [])].sort(
    (a, b) => Number(isDeletable(b.participant)) - Number(isDeletable(a.participant)),
  );
  const { participant } =
    participants.find((each) => each.participant === sources.participant) ?? participants[0] ?? {};
  return (
    <main class="records">
      <aside class="card side" aria-label="Participants">
        <Places workspace={workspace} />
        <ParticipantList participants={participants} shown={participant} onShow={(name) => sources.show(name)} />
        {participant !== undefined && <Exports workspace={workspace} participant={participant} />}
      </aside>
      {participant === undefined || !listing ? (
        <NoRecords sources={sources} />
      ) : (
        <Participant key={participant} workspace={workspace} participant={participant} listing={listing} />
      )}
    </main>
  );
}
