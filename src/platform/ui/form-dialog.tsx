import type { ComponentChildren, JSX } from 'preact';
import { useAttempt } from './use-attempt.tsx';
import { Button, Dialog, submitting } from './widgets.tsx';

interface FormProps {
  title: string;
  /** The words of the button that submits the form. */
  action: string;
  disabled?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** A dialog that is one form, which ends with Cancel and its own button. */
export function FormDialog(props: FormProps & { class?: string; isWide?: boolean; onSubmit(): void }): JSX.Element {
  const { title, action, disabled, isWide, onSubmit, onClose, children } = props;
  return (
    <Dialog title={title} isWide={isWide} onClose={onClose}>
      <form class={props.class} onSubmit={submitting(onSubmit)}>
        {children}
        <div class="actions">
          <Button onClick={onClose}>Cancel</Button>
          <button type="submit" class="button primary" disabled={disabled}>
            {action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** A form dialog that closes once `onSave` has worked. If that fails, it stays open and shows the cause. */
export function SaveDialog({ onSave, ...form }: FormProps & { onSave(): Promise<void> }): JSX.Element {
  const { attempt, isBusy, notice } = useAttempt();
  const save = async (): Promise<string> => {
    await onSave();
    form.onClose();
    return '';
  };
  return (
    <FormDialog {...form} class="roster-form" disabled={isBusy || form.disabled} onSubmit={() => attempt(save)}>
      {form.children}
      {notice}
    </FormDialog>
  );
}
