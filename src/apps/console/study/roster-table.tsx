import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { describeLevel } from '../../../platform/study/next-level.ts';
import type { LastSitting, StudyOverview } from '../../../platform/study/overview.ts';
import { describeStanding } from '../../../platform/study/plan/describe-standing.ts';
import { standingAt, whyOver } from '../../../platform/study/plan/next-in-plan.ts';
import { cellOf } from '../../../platform/study/roster.ts';
import { endingAt } from '../../../platform/tables/summary/summary.ts';
import { dayInWords, describeRefusal } from '../../../platform/ui/ago.ts';
import { OfferButton } from '../../../platform/ui/roster/offer-button.tsx';
import type { RosterProps } from '../../../platform/ui/roster/roster-props.ts';
import { type PastProps, useChildPast } from '../../../platform/ui/roster/use-child-past.ts';
import { Button, Checkbox, SearchField, TableHead } from '../../../platform/ui/widgets.tsx';
import { overdueDays } from './overdue.ts';

const PAGE = 25;

interface TableProps {
  rosterProps: RosterProps;
  lastSittings: Map<string, LastSitting>;
  overviews: Map<string, StudyOverview['participants'][number]>;
  onEdit(participant: string): void;
  onShow(participant: string): void;
  onDelete(participant: string): void;
}

function LevelCell({ participant, ...props }: PastProps & { participant: string }): JSX.Element {
  const { past, problem } = useChildPast(participant, props, true);
  return <td>{past ? describeLevel(past.level) : problem ? 'Not known' : '…'}</td>;
}

export function RosterTable({
  rosterProps,
  lastSittings,
  overviews,
  onEdit,
  onShow,
  onDelete,
}: TableProps): JSX.Element {
  const { roster } = rosterProps.copy;
  const plan = roster.plans.at(-1)?.plan;
  const [search, setSearch] = useState('');
  const [isOverdueOnly, setIsOverdueOnly] = useState(false);
  const [limit, setLimit] = useState(PAGE);
  const now = Date.now();
  const { conditions, phases } = roster.setup;
  const rows = [...new Set([...roster.children.keys(), ...lastSittings.keys()])]
    .sort(naturalOrder)
    .map((participant) => {
      const [child, last] = [roster.children.get(participant), lastSittings.get(participant)];
      const standing = last ? overviews.get(participant)?.standing : standingAt(roster, participant, []);
      return { participant, child, last, standing, overdue: overdueDays(roster, child, last, now, standing) };
    });
  const overdue = rows.filter((row) => row.overdue !== undefined);
  const matches = ({ participant, child }: (typeof rows)[number]): boolean =>
    [participant, ...Object.values(child?.cells ?? {})].join(' ').toLowerCase().includes(search.trim().toLowerCase());
  const found = (isOverdueOnly ? overdue : rows).filter(matches);
  const columns = [conditions.length > 0 && 'condition', phases.length > 0 && !plan && 'phase'].filter(
    (column) => column !== false,
  );
  const sizes = conditions.map(
    (condition) => `${rows.filter(({ child }) => cellOf(child, 'condition') === condition).length} ${condition}`,
  );
  if (rows.length === 0)
    return (
      <section class="card whole" aria-label="Roster">
        <h3>No children yet</h3>
        <p class="hint">
          If the study has conditions, list them first under Set up the study. Then add each child, or import a
          spreadsheet with a column headed participant, and any of name, guardian, condition, stratum, level and phase.
        </p>
      </section>
    );
  return (
    <section class="card whole" aria-label="Roster">
      <div class="bar">
        <h3>{counted(rows.length, 'child', 'children')}</h3>
        <span class="hint grow">{sizes.join(', ')}</span>
        <Checkbox label={`Only overdue (${overdue.length})`} checked={isOverdueOnly} onChange={setIsOverdueOnly} />
        <SearchField label="Find a child" value={search} onChange={setSearch} />
      </div>
      <div class="roster-scroll">
        <table class="sessions roster">
          <TableHead headings={['Participant', 'Name', ...columns, 'Level', 'Last session', 'Next', 'Change']} />
          <tbody>
            {found.slice(0, limit).map(({ participant, child, last, standing, overdue: days }) => {
              const ending = last && endingAt(last, now);
              const isOpen = last && !ending && !whyOver(participant, standing);
              const refusal = overviews.get(participant)?.refusal;
              return (
                <tr key={participant}>
                  <th scope="row">
                    {last || refusal ? (
                      <button type="button" class="link" onClick={() => onShow(participant)}>
                        {participant}
                      </button>
                    ) : (
                      participant
                    )}
                  </th>
                  <td dir="auto">{child ? cellOf(child, 'name') : <span class="chip">Not on the roster</span>}</td>
                  {columns.map((column) => (
                    <td key={column}>{cellOf(child, column) || '–'}</td>
                  ))}
                  <LevelCell participant={participant} {...rosterProps} />
                  <td>
                    {last
                      ? `Session ${last.session}, ${dayInWords(last.began, now)}${ending === 'finished' ? '' : ` (${ending ?? 'open'})`}`
                      : !refusal && 'None yet'}{' '}
                    {refusal && <span class="chip problem">{describeRefusal(refusal, now)}</span>}
                  </td>
                  <td>
                    {plan && standing && <strong class="standing">{describeStanding(plan, standing, now)} </strong>}
                    {isOpen ? `Finish session ${last.session}` : !standing && `Session ${(last?.session ?? 0) + 1}`}{' '}
                    {days !== undefined && <span class="chip problem">Overdue</span>}
                    {child && <OfferButton {...rosterProps} participant={participant} standing={standing} />}
                  </td>
                  <td>
                    <button
                      type="button"
                      class="link"
                      aria-label={`${child ? 'Edit' : 'Add'} ${participant}`}
                      onClick={() => onEdit(participant)}
                    >
                      {child ? 'Edit' : 'Add'}
                    </button>{' '}
                    <button
                      type="button"
                      class="link quiet"
                      aria-label={`Delete ${participant}`}
                      onClick={() => onDelete(participant)}
                    >
                      Delete…
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {found.length > limit && <Button onClick={() => setLimit(found.length)}>Show all {found.length}</Button>}
    </section>
  );
}
