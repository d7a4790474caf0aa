import type { JSX } from 'preact';
import type { PlanEditorProps } from './plan/plan-editor.tsx';
import { useLoaded } from './use-loaded.ts';
import { Alert } from './widgets.tsx';

/** The plan's editor, whose code is fetched only when it is opened. */
export function LazyPlanEditor(props: PlanEditorProps): JSX.Element {
  const { value: loaded, problem } = useLoaded(() => import('./plan/plan-editor.tsx'));
  if (loaded) return <loaded.PlanEditor {...props} />;
  return (
    <div>
      {problem && props.lead}
      {problem && <Alert>The plan’s editor could not be loaded: {problem}. Reload the page.</Alert>}
    </div>
  );
}
