import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useSignals } from '../../../platform/ui/hooks.ts';
import { Button, submitting } from '../../../platform/ui/widgets.tsx';
import type { StageCover } from '../stage-cover.ts';

const GIVE_UP_MS = 20_000;

interface Props {
  pin: string;
  onPass(): void;
  onCancel(): void;
}

/** A console can uncover the stage, and the prompt then goes too. */
export function PinPrompt({ cover, ...props }: Props & { cover: StageCover }): JSX.Element | null {
  useSignals(cover.changed);
  return cover.isPrompting ? (
    <div class="pin-cover">
      <PinForm {...props} />
    </div>
  ) : null;
}

/** The form closes by itself after `GIVE_UP_MS`, in case a child opened it. */
function PinForm({ pin, onPass, onCancel }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [wasWrong, setWasWrong] = useState(false);
  useEffect(() => {
    input.current?.focus();
    const timer = setTimeout(onCancel, GIVE_UP_MS);
    return () => clearTimeout(timer);
  }, [onCancel]);
  const submit = (): void => {
    if (input.current?.value === pin) onPass();
    else setWasWrong(true);
  };
  return (
    <form class="card pin-prompt" aria-label="For adults" onSubmit={submitting(submit)}>
      <label class="field">
        PIN
        <input ref={input} type="password" inputMode="numeric" autoComplete="off" />
      </label>
      {wasWrong && (
        <p class="hint" role="alert">
          That is not the PIN.
        </p>
      )}
      <div class="row">
        <button type="submit" class="button primary">
          Open
        </button>
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </form>
  );
}
