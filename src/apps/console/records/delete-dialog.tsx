import type { JSX } from 'preact';
import { DeleteForm } from '../../../platform/ui/delete-form.tsx';
import { Dialog } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';

export function DeleteDialog({
  workspace,
  participant,
  onClose,
}: {
  workspace: Workspace;
  participant: string;
  onClose(): void;
}): JSX.Element {
  const { sources, fleet } = workspace;
  const remove = async (): Promise<string> => {
    onClose();
    await sources.delete(participant);
    fleet.announceChange();
    return sources.server
      ? `Deleted ${participant}. A tablet that is away follows when it next reaches the server.`
      : `Deleted ${participant} in this browser. On each tablet, use its start screen.`;
  };
  return (
    <Dialog title={`Delete ${participant}?`} onClose={onClose}>
      <DeleteForm
        participant={participant}
        isTabletOnly={!sources.server}
        onCancel={onClose}
        onDelete={() => workspace.attempt(remove)}
      />
    </Dialog>
  );
}
