import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { columnSharing } from '../../study/column-sharing.ts';
import { FileButton } from '../file-button.tsx';
import { useAttempt } from '../use-attempt.tsx';
import { Button, Notice } from '../widgets.tsx';
import { ChildDialog } from './child-dialog.tsx';
import { ColumnsDialog } from './columns-dialog.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';
import { SetupDialog } from './setup-dialog.tsx';

const CAUSES_SHOWN = 12;

function describeRefusal(message: string): string {
  const causes = message.split('\n');
  const more = causes.length > CAUSES_SHOWN ? [`…and ${causes.length - CAUSES_SHOWN} more.`] : [];
  return ['The roster was not changed.', ...causes.slice(0, CAUSES_SHOWN), ...more].join('\n');
}

/** The buttons that change a roster as a whole, and what the operator must know about its allocations. */
export function RosterTools(props: RosterProps & { children?: ComponentChildren }): JSX.Element {
  const { copy, lastVisits, onDone } = props;
  const [dialog, setDialog] = useState<'child' | 'setup' | 'columns'>();
  const { attempt, isBusy, notice } = useAttempt(describeRefusal);
  const close = (): void => setDialog(undefined);
  const isOperator = copy.role === 'operator';
  const importFile = async (file: File): Promise<string> => {
    const { readRosterFile, importEdits, describeImport, MAX_ROSTER_BYTES } = await import(
      '../../study/roster-file.ts'
    );
    const warnings: string[] = [];
    const warn = (warning: string): unknown => warnings.push(warning);
    const entrants = await readRosterFile(
      file.name,
      new Uint8Array(await file.slice(0, MAX_ROSTER_BYTES + 1).arrayBuffer()),
      warn,
    );
    const edits = await copy.edit((roster) =>
      importEdits(roster, entrants, { withRecords: [...lastVisits.keys()], deleted: copy.deleted }, warn),
    );
    const text = withSendingNote(copy, describeImport(edits, entrants.length, copy.roster));
    onDone('');
    return [text, ...warnings].join('\n');
  };
  const markSeen = async (id: string): Promise<string> => {
    await copy.edit(() => [{ kind: 'seen', notice: id }]);
    return '';
  };
  return (
    <>
      <div class="roster-tools">
        {props.children}
        {!copy.limit && <Button onClick={() => setDialog('child')}>Add a child</Button>}
        {isOperator && (
          <>
            <FileButton text="Import a roster" disabled={isBusy} onPick={([file]) => attempt(() => importFile(file))} />
            <Button onClick={() => setDialog('setup')}>Set up the study</Button>
            {columnSharing(copy.roster).length > 0 && (
              <Button onClick={() => setDialog('columns')}>Columns to export</Button>
            )}
          </>
        )}
      </div>
      {notice}
      {(isOperator ? copy.roster.notices : []).map(({ id, text }) => (
        <Notice key={`${id} ${text}`} isCaution text={text}>
          <Button onClick={() => attempt(() => markSeen(id))}>I have seen this</Button>
        </Notice>
      ))}
      {dialog === 'child' && <ChildDialog {...props} onClose={close} />}
      {dialog === 'columns' && (
        <ColumnsDialog
          copy={copy}
          onDone={(text) => {
            onDone('');
            void attempt(async () => text);
          }}
          onClose={close}
        />
      )}
      {dialog === 'setup' && <SetupDialog copy={copy} onDone={onDone} onClose={close} />}
    </>
  );
}
