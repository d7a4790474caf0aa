import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../core/util/errors.ts';

/** The outcome of `load`, which runs again when `key` changes. Neither is set until it has first settled. */
export function useLoaded<Value>(load: () => Promise<Value>, key: unknown): { value?: Value; problem?: string } {
  const [outcome, setOutcome] = useState<{ value?: Value; problem?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setOutcome({ value }),
      (error) => isCurrent && setOutcome({ problem: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return outcome;
}
