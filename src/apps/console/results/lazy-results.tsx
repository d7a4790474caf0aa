import type { JSX } from 'preact';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Alert } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';

/** The Results page brings the libraries for plots and statistics, so it is loaded only when it is opened. */
export function LazyResults({ workspace }: { workspace: Workspace }): JSX.Element {
  const { value, problem } = useLoaded(() => import('./results-page.tsx'));
  if (value) return <value.ResultsPage workspace={workspace} />;
  return (
    <main>{problem && <Alert>The Results page could not be loaded, so reload the console: {problem}</Alert>}</main>
  );
}
