import type { JSX } from 'preact';
import { MAX_LEVEL } from '../../study/levels.ts';
import type { NextLevel } from '../../study/next-level.ts';
import { Select } from '../widgets.tsx';

const LEVELS = Array.from({ length: MAX_LEVEL }, (_, index): [string, string] => [
  String(index + 1),
  `Level ${index + 1}`,
]);

interface Field {
  value: string;
  onChange(value: string): void;
}

export function StartingLevel({ saved, ...field }: Field & { saved: string }): JSX.Element {
  return (
    <Select label="Starting level" options={[['', 'Level 1'], ...LEVELS.slice(saved === '1' ? 0 : 1)]} {...field} />
  );
}

/** `next` is undefined until the child's records have been read, and `set` is a level that an adult has set. */
export function NextSessionLevel({ next, set, ...field }: Field & { next?: NextLevel; set?: number }): JSX.Element {
  const asItIs = set ? `Withdraw level ${set}` : `Leave as it is${next ? `: level ${next.level}` : ''}`;
  return <Select label="Next session’s level" options={[['', asItIs], ...LEVELS]} {...field} />;
}
