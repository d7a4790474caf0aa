import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { downloadName } from '../../../core/journal/simulated.ts';
import { mixtureIn, type StudyResults } from '../../../platform/analysis/results.ts';
import { usualOutcomeOf } from '../../../platform/analysis/series.ts';
import { caseGraph } from '../../../platform/results/case-graph.ts';
import type { AxisName } from '../../../platform/results/time-axis.ts';
import { outcomeTitle } from '../../../platform/study/plan/outcome-words.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Alert, Button, Empty, Select } from '../../../platform/ui/widgets.tsx';
import type { Listing } from '../records/record-sources.ts';
import type { Workspace } from '../workspace.ts';
import { ChildrenCard } from './children-card.tsx';
import { EffectsCard } from './effects-card.tsx';
import { FigureView } from './figure-view.tsx';
import { loadResults } from './load-results.ts';
import { ReportDialog } from './report-dialog.tsx';
import { TrialSection } from './trial-section.tsx';
import './results.css';

/** As many panels as fit on a journal's page. */
const FIRST_DRAWN = 5;

const AXIS_TITLES: [AxisName, string][] = [
  ['sessions', 'Sessions'],
  ['dates', 'Dates'],
];

interface CasesProps {
  results: StudyResults;
  roster: Roster;
  listing: Listing;
  axis: AxisName;
}

/** The graph, the effect sizes and the reports, which all go child by child. */
function Cases({ results, roster, listing, axis }: CasesProps): JSX.Element {
  const [ticked, setTicked] = useState<string[]>();
  const [reported, setReported] = useState<string>();
  const [comments, setComments] = useState(new Map<string, string>());
  const { isSimulated } = roster;
  const series = useMemo(
    () => results.series.filter(({ participant }, at) => ticked?.includes(participant) ?? at < FIRST_DRAWN),
    [results, ticked],
  );
  const figure = useMemo(() => caseGraph(document, series, { axis, isSimulated }), [series, axis, isSimulated]);
  const mixture = mixtureIn(series);
  const effects = useMemo(() => <EffectsCard series={series} />, [series]);
  return (
    <>
      <section class="card" aria-label="Graph">
        <h3>Graph</h3>
        <p class="hint">
          A point is one session’s share of right answers. Independent means right first time, with no prompt.
          {['test', 'probe'].includes(results.outcome) && (
            <span class="on-screen">
              {' '}
              A test such as the probe has no prompts: to see those, choose Questions with teaching.
            </span>
          )}
        </p>
        {mixture && <p class="notice caution">{mixture}</p>}
        {series.length > 0 ? (
          <FigureView figure={figure} name={downloadName('graph', isSimulated)} />
        ) : (
          <p>Tick a child to draw.</p>
        )}
      </section>
      <ChildrenCard
        roster={roster}
        all={results.series.map(({ participant }) => participant)}
        drawn={series.map(({ participant }) => participant)}
        onDraw={setTicked}
        onReport={setReported}
      />
      {effects}
      {reported !== undefined && (
        <ReportDialog
          {...{ roster, listing, axis }}
          participant={reported}
          outcome={results.outcome}
          comment={comments.get(reported)}
          onComment={(comment) => setComments(new Map(comments).set(reported, comment))}
          onClose={() => setReported(undefined)}
        />
      )}
    </>
  );
}

export function ResultsPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const { sources } = workspace;
  const { roster } = workspace.roster;
  const [chosen, setChosen] = useState<string>();
  const [axis, setAxis] = useState<AxisName>('sessions');
  const refresh = (): void => void sources.open(sources.all[0]);
  useEffect(refresh, [sources]);
  const listing = sources.current === sources.all[0] ? sources.listing : undefined;
  const outcome = chosen ?? usualOutcomeOf(roster);
  const loaded = useLoaded(async () => listing && loadResults(workspace, listing, outcome), listing, outcome);
  const [results, problem] = [loaded.value, sources.problem ?? loaded.problem];
  return (
    <main class="dossier results">
      <header class="whole row">
        <h2 class="grow">Results</h2>
        {results && results.series.length > 0 && (
          <>
            <Select
              label="Outcome"
              value={outcome}
              options={results.outcomes.map((each) => [each, outcomeTitle(each)])}
              onChange={setChosen}
            />
            <Select label="Axis" value={axis} options={AXIS_TITLES} onChange={(name) => setAxis(name as AxisName)} />
          </>
        )}
        <Button onClick={refresh}>Refresh</Button>
      </header>
      <div class="whole notes">
        {problem && <Alert>The records cannot be read: {problem}.</Alert>}
        {!results && !problem && <p class="hint">Looking for records…</p>}
        {results?.series.length === 0 && !results.trial && !problem && (
          <Empty title="No results yet">
            <p>Once a child has played a session, their graph and a report for their parents are here.</p>
          </Empty>
        )}
      </div>
      {results?.trial && <TrialSection arms={results.trial} isSimulated={roster.isSimulated} />}
      {listing && results && results.series.length > 0 && <Cases {...{ results, roster, listing, axis }} />}
    </main>
  );
}
