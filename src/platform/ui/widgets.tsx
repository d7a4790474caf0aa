import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, type IconName } from './icon.tsx';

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

interface ButtonProps {
  icon?: IconName;
  /** The button's accessible name, where its words are missing or do not say enough. */
  label?: string;
  look?: 'primary' | 'quiet' | 'danger';
  disabled?: boolean;
  /** Like `disabled`, but the button keeps the focus. */
  isOff?: boolean;
  onClick(): void;
  children?: ComponentChildren;
}

export function Button({ icon, label, look, disabled, isOff, onClick, children }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={['button', look, !children && 'bare'].filter(Boolean).join(' ')}
      aria-label={label}
      title={children ? undefined : label}
      disabled={disabled}
      aria-disabled={isOff || undefined}
      onClick={() => isOff || onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A problem, which a screen reader announces. */
export function Alert({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="notice" role="alert">
      {children}
    </p>
  );
}

/** A problem or a caution, with the buttons that answer it beside its text. */
export function Notice(props: { text: string; isCaution?: boolean; children?: ComponentChildren }): JSX.Element {
  return (
    <div class={props.isCaution ? 'notice caution with-button' : 'notice with-button'} role="alert">
      <p>{props.text}</p>
      {props.children}
    </div>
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
export function Dialog(props: {
  title: string;
  isWide?: boolean;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  return (
    <dialog
      class={props.isWide ? 'card wide-dialog' : 'card'}
      ref={dialog}
      aria-label={props.title}
      onClose={props.onClose}
    >
      <h2>{props.title}</h2>
      {props.children}
    </dialog>
  );
}

export interface Confirmation {
  title: string;
  text: string;
  action: string;
  onConfirm(): void;
}

export function Confirm({ question, onClose }: { question: Confirmation; onClose(): void }): JSX.Element {
  const confirm = (): void => {
    onClose();
    question.onConfirm();
  };
  return (
    <Dialog title={question.title} onClose={onClose}>
      <p>{question.text}</p>
      <div class="actions">
        <Button onClick={onClose}>Cancel</Button>
        <Button look="danger" onClick={confirm}>
          {question.action}
        </Button>
      </div>
    </Dialog>
  );
}

/** `ask` opens a `Confirm`, which the caller renders as `confirmation`. */
export function useConfirm(): { ask(question: Confirmation): void; confirmation: JSX.Element | undefined } {
  const [question, ask] = useState<Confirmation>();
  return { ask, confirmation: question && <Confirm question={question} onClose={() => ask(undefined)} /> };
}

/** A form's handler, without the browser's own submission. */
export function submitting(action: () => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    action();
  };
}

interface SelectProps {
  label: string;
  value: string;
  /** An option that is a string is its own text. */
  options: readonly (string | [value: string, text: string])[];
  class?: string;
  onChange(value: string): void;
}

export function Select({ label, value, options, class: kind, onChange }: SelectProps): JSX.Element {
  const id = useId();
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  return (
    <div class={kind ? `field ${kind}` : 'field'}>
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {pairs.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function TextField({
  label,
  value,
  onChange,
  ...rest
}: {
  label: string;
  value: string;
  placeholder?: string;
  required?: boolean;
  maxLength?: number;
  onChange(value: string): void;
}): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        maxLength={200}
        {...rest}
        value={value}
        autoCapitalize="off"
        autoComplete="off"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface CheckboxProps {
  label: ComponentChildren;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function SearchField(props: {
  id?: string;
  label: string;
  placeholder?: string;
  value: string;
  onChange(value: string): void;
}): JSX.Element {
  const { id, label, placeholder = label, value, onChange } = props;
  return (
    <div class="field">
      <input
        id={id}
        type="search"
        aria-label={label}
        placeholder={placeholder}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

export function TableHead({ headings }: { headings: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {headings.map((heading) => (
          <th key={heading} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}
