import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { FileButton } from '../../app/screen/file-button.tsx';
import { groupBy } from '../../journal/archive.ts';
import { counted } from '../../journal/counted.ts';
import { isDeletable } from '../../journal/deletion.ts';
import type { Desk } from '../desk.ts';
import { Empty } from '../widgets.tsx';
import { Exports } from './exports.tsx';
import { Participant } from './participant.tsx';
import type { Shelf } from './shelf.ts';
import { nameOf } from './words.ts';

function Places({ desk }: { desk: Desk }): JSX.Element {
  const { shelf } = desk;
  const openFile = async (file: File): Promise<string> => {
    const damage = await shelf.openFile(file);
    if (damage) desk.tell(`Opened ${file.name}. ${damage}`, 'problem');
    return '';
  };
  return (
    <>
      <label class="field">
        Records from
        <select
          value={shelf.places.indexOf(shelf.place)}
          onChange={(event) => shelf.open(shelf.places[Number(event.currentTarget.value)])}
        >
          {shelf.places.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <div class="transport">
        <FileButton label="Open a file" onFile={(file) => desk.attempt(() => openFile(file))} />
        <button type="button" class="button" onClick={() => shelf.open()}>
          Refresh
        </button>
      </div>
    </>
  );
}

function NoRecords({ shelf: { sessions, problem } }: { shelf: Shelf }): JSX.Element {
  if (!sessions) return <p class="hint">Looking for records…</p>;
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

export function Records({ desk }: { desk: Desk }): JSX.Element {
  const { shelf } = desk;
  useEffect(() => void shelf.open(), [shelf]);
  const people = [...groupBy(shelf.sessions ?? [], ({ participant }) => participant)].sort(
    ([a], [b]) => Number(isDeletable(b)) - Number(isDeletable(a)),
  );
  const [participant, sessions = []] = people.find(([name]) => name === shelf.participant) ?? people[0] ?? [];
  return (
    <main class="records">
      <aside class="card side" aria-label="Participants">
        <Places desk={desk} />
        <ul class="people">
          {people.map(([name, { length }]) => (
            <li key={name}>
              <button type="button" aria-current={name === participant} onClick={() => shelf.show(name)}>
                <strong>{nameOf(name)}</strong> <small>{counted(length, 'session')}</small>
              </button>
            </li>
          ))}
        </ul>
        {participant !== undefined && <Exports desk={desk} participant={participant} />}
      </aside>
      {participant === undefined ? (
        <NoRecords shelf={shelf} />
      ) : (
        <Participant key={participant} desk={desk} participant={participant} sessions={sessions} />
      )}
    </main>
  );
}
