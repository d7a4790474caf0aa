import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { saveAs } from '../../client/save-as.ts';
import type { ServerInfo } from '../../client/server.ts';
import { templateFor } from '../../study/plan/phase-ids.ts';
import type { Plan } from '../../study/plan/plan.ts';
import { inCurrentNames } from '../../study/plan/plan-edits.ts';
import { planAsJson } from '../../study/plan/plan-file.ts';
import { useSignals, useWindowEvent } from '../hooks.ts';
import { useLoaded } from '../use-loaded.ts';
import { Alert, Button, Dialog } from '../widgets.tsx';
import { offeredIn } from './offered.ts';
import { OpenPlanButton } from './open-plan-button.tsx';
import { PlanDraft } from './plan-draft.ts';
import { PlanForm, type PlanPlace } from './plan-form.tsx';
import { TemplateCards } from './template-cards.tsx';
import { loadActivities } from './use-review.ts';
import './plan.css';

export type PlanEditorProps = PlanPlace & { server: ServerInfo };

const REFRESH_MS = 15_000;

/** Follows what other tabs and the server have saved. */
function useDraft({ copy }: PlanEditorProps): PlanDraft {
  const draft = useMemo(() => new PlanDraft(copy), [copy]);
  const refresh = (): unknown => document.hidden || copy.refresh();
  useSignals(copy.changed, draft.changed);
  useWindowEvent('focus', refresh);
  useEffect(() => {
    refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [copy]);
  useEffect(() => draft.dropIfSaved(), [copy.roster]);
  return draft;
}

/** The plan's editor, for the console and for a tablet that has no server. */
export function PlanEditor(props: PlanEditorProps): JSX.Element {
  const { copy, content, server, lead } = props;
  const { roster } = copy;
  const draft = useDraft(props);
  const { value: loaded, problem } = useLoaded(async () => {
    const activities = await loadActivities(server);
    return { activities, offered: await offeredIn(content, activities) };
  }, content);
  const [showsTemplates, setShowsTemplates] = useState(false);
  const { plan } = draft;
  if (!loaded)
    return (
      <div class="plan-editor">
        {lead}
        {problem && <Alert>The activities could not be loaded: {problem}</Alert>}
      </div>
    );
  const { activities } = loaded;
  const choose = (template: Plan): void => {
    draft.change(inCurrentNames(templateFor(template, roster.plans), roster));
    setShowsTemplates(false);
  };
  const templates = <TemplateCards activities={activities} content={content} onChoose={choose} />;
  return (
    <div class="plan-editor">
      {plan ? (
        <PlanForm {...props} {...loaded} draft={draft} plan={plan} language={server.settings?.language} />
      ) : (
        <>
          <div class="bar plan-bar">
            {lead}
            <h2 class="grow">Start a plan</h2>
            {draft.canUndo && (
              <Button icon="undo" look="quiet" onClick={() => draft.undo()}>
                Undo
              </Button>
            )}
          </div>
          <p class="hint">
            A plan says what each session plays, how much help a child gets, and when they move on. Choose the nearest
            design, and change anything in it. Nothing changes for the children until you save.
          </p>
          {templates}
        </>
      )}
      <div class="bar">
        {plan && <Button onClick={() => setShowsTemplates(true)}>Start from a template…</Button>}
        <OpenPlanButton roster={roster} activities={activities} onOpen={(opened) => draft.change(opened)} />
        {plan && (
          <Button onClick={() => saveAs('plan.json', [planAsJson(plan)], 'application/json')}>Download as JSON</Button>
        )}
      </div>
      {showsTemplates && (
        <Dialog title="Start from a template" onClose={() => setShowsTemplates(false)}>
          <p class="hint">It takes the place of the plan on screen. Nothing changes for the children until you save.</p>
          {templates}
          <div class="actions">
            <Button onClick={() => setShowsTemplates(false)}>Cancel</Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
