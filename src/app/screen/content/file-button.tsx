import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  text: string;
  /** Names the hidden input. */
  name: string;
  label?: string;
  isFolder?: boolean;
  isPrimary?: boolean;
  disabled: boolean;
  onPick(files: File[]): void;
}

export function FileButton({ text, name, label, isFolder, isPrimary, disabled, onPick }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const picked = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise the same file, mended and picked again, would raise no event.
    currentTarget.value = '';
    if (files.length > 0) onPick(files);
  };
  return (
    <>
      <button
        type="button"
        class={isPrimary ? 'button primary' : 'button'}
        aria-label={label}
        disabled={disabled}
        onClick={() => input.current?.click()}
      >
        {text}
      </button>
      <input
        ref={input}
        type="file"
        name={name}
        hidden
        multiple
        onChange={picked}
        {...(isFolder && { webkitdirectory: true })}
      />
    </>
  );
}
