import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../core/util/errors.ts';

interface Outcome {
  text: string;
  tone: 'busy' | 'good' | 'problem';
}

/** Runs an adult's request, and gives the notice that says how it went. `attempt` resolves with whether it was done. */
export function useAttempt(describeFailure = (cause: string) => cause): {
  attempt(work: () => Promise<string>): Promise<boolean>;
  isBusy: boolean;
  notice: JSX.Element;
} {
  const [outcome, setOutcome] = useState<Outcome>();
  const attempt = async (work: () => Promise<string>): Promise<boolean> => {
    setOutcome({ text: 'Working…', tone: 'busy' });
    try {
      setOutcome({ text: await work(), tone: 'good' });
      return true;
    } catch (error) {
      setOutcome({ text: describeFailure(messageOf(error)), tone: 'problem' });
      return false;
    }
  };
  const notice = (
    <div role="status">
      {outcome?.text && <p class={outcome.tone === 'problem' ? 'notice' : 'notice good'}>{outcome.text}</p>}
    </div>
  );
  return { attempt, isBusy: outcome?.tone === 'busy', notice };
}
