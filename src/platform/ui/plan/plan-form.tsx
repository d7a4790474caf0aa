import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { loadHooks, USUAL_ACTIVITY } from '../../../activities/list.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { RosterCopy } from '../../client/roster-copy.ts';
import type { Activity } from '../../play/activity.ts';
import { outcomeAdvice } from '../../study/plan/outcome-advice.ts';
import type { Plan } from '../../study/plan/plan.ts';
import { MOST_PHASES } from '../../study/plan/plan-shape.ts';
import type { PlannedStep } from '../../study/plan/session-steps.ts';
import { tagKey } from '../../study/tags.ts';
import { useLoaded } from '../use-loaded.ts';
import { Alert, Button } from '../widgets.tsx';
import { ConditionsCard } from './conditions-card.tsx';
import { withNewPhase, withValue } from './draft-edits.ts';
import { type Editing, EditingContext, useEditing } from './editing.ts';
import { LevelsCard } from './levels-card.tsx';
import { methodsOf } from './methods.ts';
import { questionnairesIn } from './methods-assent.ts';
import { MethodsDialog } from './methods-page.tsx';
import type { Offered } from './offered.ts';
import { PhaseCard } from './phase-card.tsx';
import type { PlanDraft } from './plan-draft.ts';
import { Faults, OutcomeField, WordsField } from './plan-fields.tsx';
import { stepTitle } from './plan-words.ts';
import { PreviewDialog, type StepPlayer } from './preview-dialog.tsx';
import { SaveBar } from './save-bar.tsx';
import { useReview } from './use-review.ts';
import { savedAt, VersionsCard } from './versions-card.tsx';

export interface PlanPlace {
  copy: RosterCopy;
  content: Content;
  loadPlayer(): Promise<StepPlayer>;
  /** Stands before the title, as a way back does. */
  lead?: ComponentChildren;
  /** Buttons beside Save. They are given the plan on screen, or undefined while it has faults. */
  tools?(plan: Plan | undefined): ComponentChildren;
}

interface PlanFormProps extends PlanPlace {
  draft: PlanDraft;
  plan: Plan;
  activities: readonly Activity[];
  offered: Offered;
  language: string | undefined;
}

async function listScripts(content: Content): Promise<string[]> {
  return (await Promise.all((await loadHooks('items')).map((hook) => hook.listScripts?.(content) ?? []))).flat();
}

/** It opens once the plan's questionnaires are read, so that no page is printed without its assent. */
function PlanMethods({ plan, ...dialog }: { plan: Plan; version: string; onClose(): void }): JSX.Element | null {
  const { activities, content } = useEditing();
  const { value, problem } = useLoaded(() => questionnairesIn(plan, activities, content), plan, content);
  if (problem) return <Alert>The methods page could not be made: {problem}</Alert>;
  return value ? <MethodsDialog methods={methodsOf(plan, activities, value)} {...dialog} /> : null;
}

/** Every field of a plan. */
export function PlanForm({
  draft,
  plan,
  copy,
  content,
  activities,
  offered,
  language,
  loadPlayer,
  lead,
  tools,
}: PlanFormProps): JSX.Element {
  const { roster } = copy;
  const review = useReview(plan, roster, activities, content, language);
  const { value: scripts = [] } = useLoaded(() => listScripts(content), content);
  const [previewed, preview] = useState<PlannedStep>();
  const [showsMethods, setShowsMethods] = useState(false);
  const names = [...roster.setup.conditions, ...(plan.conditions ?? []).map(({ name }) => name)];
  const editing: Editing = {
    ...review,
    plan,
    content,
    offered,
    scripts,
    preview,
    versions: roster.plans,
    activities: activities.filter(({ isOnRos }) => !isOnRos),
    conditions: names.filter((name, index) => names.map(tagKey).indexOf(tagKey(name)) === index),
    set: (path, value) => draft.change(withValue(plan, path, value), typeof value === 'object' ? '' : path.join()),
    change: (changed, field) => draft.change(changed, field),
  };
  const advice = outcomeAdvice(plan);
  const { latest } = draft;
  const version =
    latest && !draft.isEdited
      ? `Version ${latest.number} of the plan, saved ${savedAt(latest)}`
      : 'A draft of the plan, not yet saved';
  return (
    <EditingContext.Provider value={editing}>
      <SaveBar draft={draft} copy={copy} review={review} lead={lead}>
        <Button disabled={!review.sound} onClick={() => setShowsMethods(true)}>
          Methods page
        </Button>
        {tools?.(review.sound)}
      </SaveBar>
      <Faults path={[]} />
      <section class="card plan-about" aria-label="About the plan">
        <WordsField label="Name" path={['name']} most={100} />
        <WordsField label="Goal, in a parent’s words" path={['goal']} most={300} isOptional />
        <OutcomeField label="Outcome, for the graph and mastery" path={['outcome']} />
        {advice && (
          <p class="plan-advice" role="status">
            {advice}
          </p>
        )}
      </section>
      {plan.phases.map((phase, index) => (
        <PhaseCard key={phase.id} phase={phase} index={index} />
      ))}
      <div>
        <Button
          icon="plus"
          disabled={plan.phases.length >= MOST_PHASES}
          onClick={() => draft.change(withNewPhase(plan, roster.plans, { activity: USUAL_ACTIVITY }))}
        >
          Add a phase
        </Button>
      </div>
      <ConditionsCard known={roster.setup.conditions} />
      <LevelsCard />
      <VersionsCard roster={roster} />
      {previewed && (
        <PreviewDialog
          title={stepTitle(previewed, activities)}
          step={previewed}
          content={content}
          loadPlayer={loadPlayer}
          onClose={() => preview(undefined)}
        />
      )}
      {showsMethods && review.sound && (
        <PlanMethods plan={review.sound} version={version} onClose={() => setShowsMethods(false)} />
      )}
    </EditingContext.Provider>
  );
}
