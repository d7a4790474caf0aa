import type { JSX } from 'preact';
import { ACTIVITY_NAMES } from '../../activities/list.ts';
import { CONTROLLER } from '../../core/journal/game-turns.ts';
import { Select } from './widgets.tsx';

interface ActivityFieldProps {
  /** The names of the lab's own activities. */
  own: readonly string[];
  value: string;
  onChange(name: string): void;
}

/** `free-play` gives `Free play`. */
export function activityWords(name: string): string {
  return name.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

/** Asks which activity a session is to play on the tablet. */
export function ActivityField({ own, value, onChange }: ActivityFieldProps): JSX.Element {
  const names = [...new Set([...ACTIVITY_NAMES, ...own])].filter((name) => name !== CONTROLLER);
  return (
    <Select
      label="Activity"
      value={value}
      options={names.map((name) => [name, activityWords(name)])}
      onChange={onChange}
    />
  );
}
