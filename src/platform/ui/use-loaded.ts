import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../core/util/errors.ts';

/** The outcome of `load`, which runs again when one of `keys` changes. It is empty until `load` first settles. */
export function useLoaded<Value>(load: () => Promise<Value>, ...keys: unknown[]): { value?: Value; problem?: string } {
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
  }, keys);
  return outcome;
}
