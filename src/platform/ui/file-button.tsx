import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { IconName } from './icon.tsx';
import { Button } from './widgets.tsx';

interface FileButtonProps {
  text: string;
  icon?: IconName;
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
  const { text, icon, name, label, accept, isFolder, isPrimary, multiple, disabled, onPick } = props;
  const input = useRef<HTMLInputElement>(null);
  const picked = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [first, ...others] = currentTarget.files ?? [];
    // Clear the input, or picking the same file again would raise no change event.
    currentTarget.value = '';
    if (first) onPick([first, ...others]);
  };
  return (
    <>
      <Button
        icon={icon}
        look={isPrimary ? 'primary' : undefined}
        label={label}
        disabled={disabled}
        onClick={() => input.current?.click()}
      >
        {text}
      </Button>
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
