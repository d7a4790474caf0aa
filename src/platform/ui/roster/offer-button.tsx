import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { takeUpOffer } from '../../study/plan/child-edits.ts';
import { describeStanding } from '../../study/plan/describe-standing.ts';
import { placeTitle } from '../../study/plan/past-moves.ts';
import { latestOf, type Standing } from '../../study/plan/standing.ts';
import { childLabel } from '../../study/roster.ts';
import { SaveDialog } from '../form-dialog.tsx';
import { Button } from '../widgets.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';

interface OfferProps extends Pick<RosterProps, 'copy' | 'onDone'> {
  participant: string;
  standing: Standing | undefined;
}

/** Takes up the plan's offer to move a child on. It is nothing while there is no offer. */
export function OfferButton({ copy, onDone, participant, standing }: OfferProps): JSX.Element | null {
  const [isAsking, setIsAsking] = useState(false);
  if (standing?.state !== 'playing' || !standing.offer) return null;
  if (copy.role !== 'operator') return <p class="hint">Move them on in the console, under Study.</p>;
  const planning = { versions: copy.roster.plans };
  const isLast = standing.offer.to === 'finished';
  const [who, place] = [childLabel(copy.roster, participant), placeTitle(planning, standing.offer.to)];
  const action = isLast ? 'Finish' : 'Move on';
  const save = async (): Promise<void> => {
    await copy.edit((roster) => takeUpOffer(roster, participant, standing));
    onDone(withSendingNote(copy, isLast ? `${participant} has finished.` : `Moved ${participant} on to ${place}.`));
  };
  return (
    <>
      <Button look="primary" label={`${action}: ${participant}`} onClick={() => setIsAsking(true)}>
        {action}…
      </Button>
      {isAsking && (
        <SaveDialog
          title={isLast ? `Has ${who} finished?` : `Move ${who} on to ${place}?`}
          action={action}
          onSave={save}
          onClose={() => setIsAsking(false)}
        >
          <p>
            {describeStanding(latestOf(planning).plan, standing, Date.now())}. Until you decide, they play on in this
            phase.
          </p>
        </SaveDialog>
      )}
    </>
  );
}
