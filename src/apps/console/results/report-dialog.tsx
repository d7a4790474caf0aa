import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { downloadName } from '../../../core/journal/simulated.ts';
import { saveAs } from '../../../platform/client/save-as.ts';
import { MOST_COMMENT_LENGTH, type ReportChoices, reportOf } from '../../../platform/results/report.ts';
import { reportFiles } from '../../../platform/results/report-files.ts';
import { cellOf, childLabel, type Roster } from '../../../platform/study/roster.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Alert, Button, Checkbox, Dialog } from '../../../platform/ui/widgets.tsx';
import type { Listing } from '../records/record-sources.ts';

interface ReportProps extends Omit<ReportChoices, 'hasName'> {
  roster: Roster;
  listing: Listing;
  onComment(comment: string): void;
  onClose(): void;
}

const BLANK_PAGE = '<!doctype html><html lang="en"></html>';

export function ReportDialog(props: ReportProps): JSX.Element {
  const { roster, listing, participant, outcome, axis, comment = '', onComment, onClose } = props;
  const [hasName, setHasName] = useState(false);
  const { value: outlines, problem } = useLoaded(() => listing.outlinesOf(participant), listing, participant);
  const html = useMemo(
    () => outlines && reportOf(document, outlines, roster, { participant, outcome, axis, hasName, comment }),
    [outlines, roster, participant, outcome, axis, hasName, comment],
  );
  const [paper, setPaper] = useState<Window | null>(null);
  // The frame is rewritten in place. Loading it anew would flicker, and add to the browser's history at each key.
  useLayoutEffect(() => {
    if (paper && html) paper.document.documentElement.innerHTML = html;
  }, [paper, html]);
  const save = (): void =>
    saveAs(
      downloadName(reportFiles([participant]).get(participant) ?? '', roster.isSimulated),
      [html ?? ''],
      'text/html',
    );
  return (
    <Dialog title={`Report for ${childLabel(roster, participant)}`} onClose={onClose}>
      <div class="report-maker">
        <div class="column">
          <label class="field">
            Your comment
            <textarea
              rows={8}
              maxLength={MOST_COMMENT_LENGTH}
              value={comment}
              onInput={(event) => onComment(event.currentTarget.value)}
            />
          </label>
          <p class="hint">
            It prints as one paragraph, and is not stored. {comment.length} of {MOST_COMMENT_LENGTH} characters.
          </p>
          {cellOf(roster.children.get(participant), 'name') && (
            <Checkbox label="Put the child’s name on the report" checked={hasName} onChange={setHasName} />
          )}
          {problem && <Alert>The sessions cannot be read: {problem}.</Alert>}
          <div class="actions">
            <Button onClick={onClose}>Close</Button>
            <Button disabled={!html} onClick={save}>
              Save
            </Button>
            <Button look="primary" disabled={!html || !paper} onClick={() => paper?.print()}>
              Print
            </Button>
          </div>
        </div>
        <div class="paper">
          <iframe
            title="The report"
            srcdoc={BLANK_PAGE}
            onLoad={(event) => setPaper(event.currentTarget.contentWindow)}
          />
        </div>
      </div>
    </Dialog>
  );
}
