import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import { fileNameOf } from '../../../formats/files/content.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, Notice, useConfirm } from '../../../platform/ui/widgets.tsx';
import { downloadZip } from '../storage/export-zip.ts';
import { SharedDialog } from '../voice/shared-dialog.tsx';
import { useEditing } from './editing.ts';
import type { StorySaver } from './story-saver.ts';

/** Why a story is not saved, with the ways on that lose nobody's work. */
export function SaveNotices({ saver, onSaveCopy }: { saver: StorySaver; onSaveCopy(): void }): JSX.Element {
  const { story, studio } = useEditing();
  const { state, keepProblem, entry, hasChanges } = saver;
  const { ask, confirmation } = useConfirm();
  const { attempt, notice } = useAttempt();
  const errors = story.problems.filter(({ severity }) => severity === 'error').length;
  const download = async (): Promise<string> => {
    const { name, files } = await saver.forDownload();
    return downloadZip(
      `${name}.zip`,
      [...files].map(([path, bytes]) => ({ path, read: async () => bytes })),
      { study: studio.folders.home.study.id },
    );
  };
  const askToDiscard = (): void =>
    ask({
      title: 'Discard your version?',
      text: 'Their version takes the place of your unsaved changes. To keep both, cancel and press “Save mine as a copy”.',
      action: 'Discard mine',
      onConfirm: () => void saver.takeTheirs(),
    });
  const saveCopy = (
    <Button look="primary" onClick={onSaveCopy}>
      Save mine as a copy
    </Button>
  );
  return (
    <section class="save-notices" aria-label="Saving">
      {state.kind === 'has errors' && errors > 0 && (
        <Notice text={`Not saved yet: ${counted(errors, 'thing needs', 'things need')} doing first, marked in red.`} />
      )}
      {state.kind === 'failed' && (
        <Notice
          text={`Not saved. ${state.cause} ${keepProblem ? '' : 'Your work is kept on this device, so you can save it later.'}`}
        >
          <Button onClick={() => void attempt(download)}>Download this story</Button>
        </Notice>
      )}
      {state.kind === 'foreign' && <Notice text={`Not saved. ${state.cause}`}>{saveCopy}</Notice>}
      {state.kind === 'changed' && (
        <Notice
          isCaution
          text="Someone else has changed this story since you opened it, or you have in another tab. Your version is not saved."
        >
          <Button onClick={() => (hasChanges ? askToDiscard() : void saver.takeTheirs())}>Show theirs</Button>
          {saveCopy}
        </Notice>
      )}
      {confirmation}
      {state.kind === 'shared' && <SharedDialog saver={saver} changes={state.changes} />}
      {saver.isDeleted && state.kind !== 'saving' && (
        <Notice isCaution text="This story has been deleted somewhere else. Press Save to bring it back." />
      )}
      {state.kind === 'saved' && state.lost && (
        <Notice isCaution text={`Saved without what was deleted somewhere else: ${state.lost.join(', ')}.`} />
      )}
      {keepProblem && hasChanges && <Notice text={keepProblem} />}
      {entry?.from === 'spreadsheet' && hasChanges && state.kind === 'idle' && story.draft.onlyFor.length === 0 && (
        <Notice
          isCaution
          text={`Saving leaves ${fileNameOf(entry.file.path)} as it is. Your version is then told in its place.`}
        />
      )}
      {notice}
    </section>
  );
}
