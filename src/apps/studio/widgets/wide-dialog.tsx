import type { ComponentChildren, JSX } from 'preact';
import { Button, Dialog } from '../../../platform/ui/widgets.tsx';

/** A dialog to browse in, which has a Close button in its corner and nothing to confirm. */
export function WideDialog(props: { title: string; onClose(): void; children: ComponentChildren }): JSX.Element {
  const { title, onClose, children } = props;
  return (
    <Dialog title={title} isWide onClose={onClose}>
      <div class="dialog-close">
        <Button icon="cross" label="Close" look="quiet" onClick={onClose} />
      </div>
      {children}
    </Dialog>
  );
}
