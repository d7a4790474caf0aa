import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { pairWithCode } from '../../../platform/client/server.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Card, submitting } from '../../../platform/ui/widgets.tsx';

/** An installed app has no address bar and cannot open a QR code, so it is paired by typing. */
export function PairingCard(): JSX.Element {
  const [code, setCode] = useState('');
  const { attempt, isBusy, notice } = useAttempt();
  return (
    <Card title="Pair this tablet" wide>
      <p class="hint">Type the pairing code that opal serve printed under its QR code.</p>
      <form class="row" onSubmit={submitting(() => attempt(() => pairWithCode(code.trim()).then(() => '')))}>
        <label class="field grow">
          Pairing code
          <input
            required
            placeholder="XXXX-XXXX-XXXX"
            autoCapitalize="characters"
            autoComplete="off"
            spellcheck={false}
            value={code}
            onInput={(event) => setCode(event.currentTarget.value)}
          />
        </label>
        <button type="submit" class="button primary" disabled={isBusy}>
          Pair
        </button>
      </form>
      {notice}
    </Card>
  );
}
