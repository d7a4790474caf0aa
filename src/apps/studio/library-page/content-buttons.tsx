import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { isNamedRecording } from '../../../formats/files/studio-folder.ts';
import { ContentTools } from '../../../platform/ui/content/content-tools.tsx';
import { FormDialog } from '../../../platform/ui/form-dialog.tsx';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Button, Checkbox, Dialog } from '../../../platform/ui/widgets.tsx';
import { describePersonalStories, downloadZip } from '../storage/export-zip.ts';
import type { Studio } from '../studio.ts';

function DownloadDialog(props: { studio: Studio; onDownload(withNames: boolean): void; onClose(): void }): JSX.Element {
  const { own } = props.studio.folders;
  const [withNames, setWithNames] = useState(false);
  const { value: personal } = useLoaded(() => describePersonalStories(own), own);
  const named = own.filter(({ path }) => isNamedRecording(path)).length;
  const download = (): void => {
    props.onClose();
    props.onDownload(withNames);
  };
  return (
    <FormDialog title="Download as a zip" action="Download" onSubmit={download} onClose={props.onClose}>
      {personal && <p class="notice caution">{personal}</p>}
      <Checkbox
        label={`Include ${counted(named, 'recording')} with a name from the roster`}
        checked={withNames}
        onChange={setWithNames}
      />
      <p class="hint">The name can be heard in such a recording, and read in its file’s name.</p>
    </FormDialog>
  );
}

interface ContentButtonsProps {
  studio: Studio;
  isBusy: boolean;
  attempt(work: () => Promise<string>): unknown;
}

/** The library's ways in and out: importing, and downloading a zip. */
export function ContentButtons({ studio, isBusy, attempt }: ContentButtonsProps): JSX.Element {
  const { folders, roster } = studio;
  const [shown, setShown] = useState<'import' | 'download'>();
  const close = (): void => setShown(undefined);
  const download = (withNames: boolean): unknown =>
    attempt(() => downloadZip('opal-stories.zip', folders.own, { study: folders.home.study.id, withNames }));
  const hasNames = folders.own.some(({ path }) => isNamedRecording(path));
  return (
    <>
      <Button onClick={() => setShown('import')}>Import</Button>
      <Button isOff={isBusy} onClick={() => (hasNames ? setShown('download') : download(false))}>
        Download as a zip
      </Button>
      {shown === 'download' && <DownloadDialog studio={studio} onDownload={download} onClose={close} />}
      {shown === 'import' && (
        <Dialog title="Import" onClose={close}>
          <ContentTools home={folders.home} roster={roster.roster} />
          <div class="actions">
            <Button onClick={close}>Done</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
