import { resultsOf, type StudyResults } from '../../../platform/analysis/results.ts';
import { askServer } from '../../../platform/client/data-requests.ts';
import type { Listing } from '../records/record-sources.ts';
import type { Workspace } from '../workspace.ts';

/** A server with no index yet must first read every record. */
const TIMEOUT_MS = 300_000;

/** `listing` is of the study's own records. With no server, it already holds every session's outline. */
export async function loadResults(workspace: Workspace, listing: Listing, outcome: string): Promise<StudyResults> {
  const { study, roster } = workspace.roster;
  if (study.isServed)
    return (await askServer(study.id, 'results', { query: { outcome }, timeoutMs: TIMEOUT_MS })).json();
  const outlines = await Promise.all(listing.participants.map(({ participant }) => listing.outlinesOf(participant)));
  return resultsOf(outlines.flat(), roster, outcome);
}
