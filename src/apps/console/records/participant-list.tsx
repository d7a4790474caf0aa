import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import type { StudyOverview } from '../../../platform/study/overview.ts';
import { SearchField } from '../../../platform/ui/widgets.tsx';
import { participantLabel } from './words.ts';

const PAGE = 25;

interface ListProps {
  participants: StudyOverview['participants'];
  shown: string | undefined;
  onShow(participant: string): void;
}

export function ParticipantList({ participants, shown, onShow }: ListProps): JSX.Element {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const wanted = search.trim().toLowerCase();
  const found = participants.filter(({ participant }) => participantLabel(participant).toLowerCase().includes(wanted));
  const listed = found.filter(({ participant }, index) => index < limit || participant === shown);
  return (
    <>
      {(participants.length > PAGE || search !== '') && (
        <SearchField label="Find a participant" value={search} onChange={setSearch} />
      )}
      <ul class="people">
        {listed.map(({ participant, sessions }) => (
          <li key={participant}>
            <button type="button" aria-current={participant === shown} onClick={() => onShow(participant)}>
              <strong>{participantLabel(participant)}</strong> <small>{counted(sessions, 'session')}</small>
            </button>
          </li>
        ))}
        {found.length > listed.length && (
          <li>
            <button type="button" onClick={() => setLimit(found.length)}>
              Show all {found.length}
            </button>
          </li>
        )}
      </ul>
    </>
  );
}
