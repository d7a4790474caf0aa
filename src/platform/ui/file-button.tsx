import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  text: ComponentChildren;
  /** Names the hidden input. */
  name?: string;
  label?: string;
  /** The kinds of file to offer. */
  accept?: string;
  isFolder?: boolean;
  isPrimary?: boolean;
  multiple?: boolean;
  disabled?: boolean;
  onPick(files: [File, ...File[]]): void;
}

export function FileButton(props: FileButtonProps): JSX.Element {
  const { text, name, label, accept, isFolder, isPrimary, multiple, disabled, onPick } = props;
  const input = useRef<HTMLInputElement>(null);
  const picked = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [first, ...others] = currentTarget.files ?? [];
    // Otherwise the same file, mended and picked again, would raise no event.
    currentTarget.value = '';
    if (first) onPick([first, ...others]);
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
        accept={accept}
        hidden
        multiple={multiple}
        onChange={picked}
        {...(isFolder && { webkitdirectory: true })}
      />
    </>
  );
}
