import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import type { RosterCopy } from '../../client/roster-copy.ts';
import type { PlanFault } from '../../study/plan/check-plan.ts';
import type { Plan } from '../../study/plan/plan.ts';
import { inCurrentNames } from '../../study/plan/plan-edits.ts';
import { FormDialog } from '../form-dialog.tsx';
import { withSendingNote } from '../roster/roster-props.ts';
import { useAttempt } from '../use-attempt.tsx';
import { Button, Notice } from '../widgets.tsx';
import { describeChanges, describeNewConditions } from './describe-changes.ts';
import type { PlanDraft } from './plan-draft.ts';
import { placeInWords } from './plan-words.ts';
import type { DraftReview } from './use-review.ts';
import { Sentences, savedAt, UNDER_WAY } from './versions-card.tsx';

const inWords = ({ path, message }: PlanFault): string => `${placeInWords(path)}: ${message}`;

function statusOf({ isEdited, latest }: PlanDraft): string {
  if (!latest) return 'Not saved yet';
  return isEdited
    ? `Unsaved changes to version ${latest.number}`
    : `Version ${latest.number}, saved ${savedAt(latest)}`;
}

function Clash({ draft }: { draft: PlanDraft }): JSX.Element | null {
  const { clash } = draft;
  if (!clash) return null;
  const { theirs, base } = clash;
  const changes = base ? describeChanges(base.plan, theirs.plan) : [`It is called “${theirs.plan.name}”.`];
  const text = [`Version ${theirs.number} was saved elsewhere while you were editing.`, ...changes].join('\n');
  return (
    <Notice text={text} isCaution>
      <Button onClick={() => draft.change(undefined)}>Take that version</Button>
      <Button onClick={() => draft.prevail()}>Keep mine in its place</Button>
    </Notice>
  );
}

interface SaveBarProps {
  draft: PlanDraft;
  copy: RosterCopy;
  review: DraftReview;
  /** Stands before the title. */
  lead?: ComponentChildren;
  /** Further buttons. */
  children: ComponentChildren;
}

/** Stays in view, says whether the plan is saved, and saves it. */
export function SaveBar({ draft, copy, review, lead, children }: SaveBarProps): JSX.Element {
  const { attempt, isBusy, notice } = useAttempt();
  const [asked, setAsked] = useState<{ plan: Plan; lacks: PlanFault[] }>();
  // How a save went is shown only while its plan is the one on screen.
  const [outcomeOf, setOutcomeOf] = useState<string>();
  const [wasRefused, setWasRefused] = useState(false);
  const { faults, sound } = review;
  // A version that arrives while the adult is being asked makes the question wrong.
  useEffect(() => setAsked(undefined), [draft.clash?.theirs.id]);
  const save = async (plan: Plan): Promise<string> => {
    setAsked(undefined);
    await draft.save(plan);
    return withSendingNote(copy, `The plan is saved as version ${draft.latest?.number}.`);
  };
  const tell = (work: () => Promise<string>): void => {
    setOutcomeOf(JSON.stringify(sound));
    void attempt(work);
  };
  const begin = (): void => {
    setWasRefused(!sound);
    if (!sound) document.querySelector('.plan-fault, .plan-editor .notice')?.scrollIntoView({ block: 'center' });
    else
      tell(async () => {
        const [lacks, maySave] = await Promise.all([review.findLacks(), draft.maySave()]);
        if (!maySave) return '';
        if (lacks.length === 0 && copy.roster.children.size + copy.lastVisits.size === 0) return save(sound);
        setAsked({ plan: inCurrentNames(sound, copy.roster), lacks });
        return '';
      });
  };
  return (
    <div class="plan-bar">
      <div class="bar">
        {lead}
        <h2>Plan</h2>
        <p class="hint grow">{statusOf(draft)}</p>
        <Button icon="undo" look="quiet" isOff={!draft.canUndo} onClick={() => draft.undo()}>
          Undo
        </Button>
        {draft.isEdited && (
          <Button look="quiet" onClick={() => draft.change(undefined)}>
            Discard changes
          </Button>
        )}
        {children}
        <Button look="primary" isOff={isBusy || !draft.isEdited || draft.clash !== undefined} onClick={begin}>
          Save
        </Button>
      </div>
      <Clash draft={draft} />
      {!draft.isKept && (
        <Notice
          text="This browser’s storage is full or switched off, so a reload would lose these changes."
          isCaution
        />
      )}
      {wasRefused && faults.length > 0 && (
        <Notice
          text={[`Nothing was saved, because of ${counted(faults.length, 'problem')}.`, ...faults.map(inWords)].join(
            '\n',
          )}
        />
      )}
      {outcomeOf === JSON.stringify(sound) && !draft.clash && notice}
      {asked && (
        <FormDialog
          title={`Save as version ${(draft.latest?.number ?? 0) + 1}?`}
          action={asked.lacks.length > 0 ? 'Save anyway' : 'Save'}
          onSubmit={() => tell(() => save(asked.plan))}
          onClose={() => setAsked(undefined)}
        >
          {asked.lacks.length > 0 && (
            <Notice
              isCaution
              text={['A session will not start on a tablet that lacks this content.', ...asked.lacks.map(inWords)].join(
                '\n',
              )}
            />
          )}
          <Sentences
            all={[...describeChanges(draft.saved, asked.plan), ...describeNewConditions(copy.roster, asked.plan)]}
          />
          <p class="hint">{UNDER_WAY}</p>
        </FormDialog>
      )}
    </div>
  );
}
