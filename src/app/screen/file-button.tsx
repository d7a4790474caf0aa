import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

export function FileButton(props: { label: string; disabled?: boolean; onFile(file: File): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [file] = currentTarget.files ?? [];
    if (file) props.onFile(file);
    // Or else choosing the same file again would do nothing.
    currentTarget.value = '';
  };
  return (
    <>
      <button type="button" class="button" disabled={props.disabled} onClick={() => input.current?.click()}>
        {props.label}
      </button>
      <input type="file" hidden ref={input} onChange={chosen} />
    </>
  );
}
