import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

export type Tone = 'good' | 'note' | 'problem';

/** A named state. The words carry the meaning, and the colour repeats it. */
export function Chip({
  label,
  tone,
  children,
}: {
  label: string;
  tone: Tone;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <span class={`chip ${tone}`}>
      {label} <strong>{children}</strong>
    </span>
  );
}

export function Card(props: { title: string; children: ComponentChildren; wide?: boolean }): JSX.Element {
  return (
    <section class={props.wide ? 'card wide' : 'card'} aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="empty">
      <img src="graphics/toucan.svg" alt="" />
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** A modal, open for as long as it is rendered. The browser keeps the focus in it, and gives it back. */
export function Dialog(props: { title: string; onClose(): void; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  return (
    <dialog class="card" ref={dialog} aria-label={props.title} onClose={props.onClose}>
      <h2>{props.title}</h2>
      {props.children}
    </dialog>
  );
}

export interface Question {
  title: string;
  text: string;
  action: string;
  onConfirm(): void;
}

export function Confirm({ question, onClose }: { question: Question; onClose(): void }): JSX.Element {
  const confirm = (): void => {
    onClose();
    question.onConfirm();
  };
  return (
    <Dialog title={question.title} onClose={onClose}>
      <p>{question.text}</p>
      <div class="actions">
        <button type="button" class="button" onClick={onClose}>
          Cancel
        </button>
        <button type="button" class="button danger" onClick={confirm}>
          {question.action}
        </button>
      </div>
    </Dialog>
  );
}

/** A form's handler, without the browser's own submission. */
export function submitting(action: () => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    action();
  };
}
