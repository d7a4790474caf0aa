import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { fits } from '../../../core/util/shapes.ts';
import type { Activity } from '../../play/activity.ts';
import { withStudyIds } from '../../study/plan/phase-ids.ts';
import type { Plan } from '../../study/plan/plan.ts';
import { inCurrentNames } from '../../study/plan/plan-edits.ts';
import { readPlanFile } from '../../study/plan/plan-file.ts';
import { PLAN } from '../../study/plan/plan-shape.ts';
import { fieldName, reviewPlan } from '../../study/plan/review-plan.ts';
import type { Roster } from '../../study/roster.ts';
import { FileButton } from '../file-button.tsx';
import { Button, Dialog } from '../widgets.tsx';
import { Sentences } from './versions-card.tsx';

const FAULTS_SHOWN = 50;

interface OpenPlanProps {
  roster: Roster;
  activities: readonly Activity[];
  onOpen(plan: Plan): void;
}

/** A file that has a plan's shape opens, with its faults beside their fields. Any other is refused, with every fault. */
export function OpenPlanButton({ roster, activities, onOpen }: OpenPlanProps): JSX.Element {
  const [told, tell] = useState<{ title: string; causes: string[] }>();
  const open = async (file: File): Promise<void> => {
    const refuse = (causes: string[]): void => tell({ title: `${file.name} cannot be opened`, causes });
    try {
      const { value, doubts } = await readPlanFile(file);
      const plan = withStudyIds(value, roster.plans);
      const faults = reviewPlan(plan, roster, activities).faults.slice(0, FAULTS_SHOWN);
      // The editor has no field for an id.
      if (!fits(PLAN, plan) || faults.some(({ path }) => path.length === 0 || fieldName(path).endsWith('].id'))) {
        return refuse(faults.map(({ path, message }) => [fieldName(path), message].filter(Boolean).join(': ')));
      }
      if (doubts.length > 0)
        tell({ title: `Check the words of ${file.name}`, causes: doubts.map(({ message }) => message) });
      onOpen(inCurrentNames(plan, roster));
    } catch (error) {
      refuse([messageOf(error)]);
    }
  };
  return (
    <>
      <FileButton
        text="Open a plan’s file…"
        name="plan"
        accept=".json,.jsonc,.txt,application/json"
        onPick={([file]) => void open(file)}
      />
      {told && (
        <Dialog title={told.title} onClose={() => tell(undefined)}>
          <Sentences all={told.causes} />
          <div class="actions">
            <Button onClick={() => tell(undefined)}>Close</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
