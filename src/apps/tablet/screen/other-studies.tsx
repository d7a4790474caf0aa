import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import type { EarlierRecords } from '../../../platform/sync/earlier-records.ts';
import type { OtherStudy } from '../../../platform/sync/other-studies.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, Card, useConfirm } from '../../../platform/ui/widgets.tsx';

interface StudyProps {
  earlier: EarlierRecords;
  other: OtherStudy;
}

function whoIsIn({ participants }: OtherStudy): string {
  if (participants.length === 0) return 'no participant';
  return participants.length > 8 ? counted(participants.length, 'participant') : participants.join(', ');
}

/** Asks whether records from before this study belong to it. */
export function EarlierRecordsQuestion({ earlier, other, studyName }: StudyProps & { studyName: string }): JSX.Element {
  const { attempt, isBusy, notice } = useAttempt((cause) => `That did not work, and nothing is lost: ${cause}.`);
  return (
    <Card title="Do these records belong to this study?" wide>
      <p>
        This tablet has records of {whoIsIn(other)} from before it joined “{studyName}”, and the server has none of
        them. If they are from another study, keep them apart, as the same id may be another child here.
      </p>
      {other.deleted.length > 0 && (
        <p class="notice">
          They include the deletion of {other.deleted.join(', ')}. Adding them deletes anyone of that id from this study
          too.
        </p>
      )}
      <div class="row">
        <Button look="primary" disabled={isBusy} onClick={() => attempt(() => earlier.join(other))}>
          Add them to this study
        </Button>
        <Button disabled={isBusy} onClick={() => attempt(() => earlier.keepApart(other))}>
          Keep them apart
        </Button>
      </div>
      {notice}
    </Card>
  );
}

export function OtherStudyRow({
  earlier,
  other,
  onExport,
  attempt,
}: StudyProps & { onExport(): void; attempt(work: () => Promise<string>): unknown }): JSX.Element {
  const { ask, confirmation } = useConfirm();
  const { study, onlyHere } = other;
  const askToRemove = (): void =>
    ask({
      title: `Remove “${study.name}” from this tablet?`,
      text: 'Its records are all on its server or in a file that you exported. Its roster goes from this tablet too.',
      action: 'Remove',
      onConfirm: () => attempt(() => earlier.remove(other)),
    });
  const askToJoin = (): void =>
    ask({
      title: 'Add these records to this study?',
      text: `Records of ${whoIsIn(other)} will count as those of the children with the same ids here.${other.deleted.length > 0 ? ` ${other.deleted.join(', ')} will be deleted here too.` : ''}`,
      action: 'Add them',
      onConfirm: () => attempt(() => earlier.join(other)),
    });
  return (
    <div class="row other-study">
      <p class="grow">
        <strong>Kept apart: {study.name}</strong>{' '}
        <span class="hint">
          {whoIsIn(other)}.{' '}
          {onlyHere > 0
            ? `Only this tablet has ${counted(onlyHere, 'record')} of it.`
            : 'All of it has a copy elsewhere.'}
        </span>
      </p>
      <Button label={`Export ${study.name}`} onClick={onExport}>
        Export
      </Button>
      {!study.isServed && <Button onClick={askToJoin}>Add to this study…</Button>}
      <Button label={`Remove ${study.name}`} disabled={onlyHere > 0} onClick={askToRemove}>
        Remove…
      </Button>
      {confirmation}
    </div>
  );
}
