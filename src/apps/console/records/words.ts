import type { Ending } from '../../../core/journal/records.ts';

export const DATE_TIME = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'short',
  hourCycle: 'h23',
});

export function participantLabel(participant: string): string {
  return participant || 'No participant';
}

export function percent(share: number | null): string {
  return share === null ? '–' : `${Math.round(share * 100)}%`;
}

/** Such as `7:05` and `1:07:05`. */
export function elapsed(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  const minutes = seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${two(seconds / 60)}`;
  return `${minutes}:${two(seconds)}`;
}

export const ENDING_LABELS: Record<Ending, string> = {
  finished: 'Finished',
  stopped: 'Stopped by the adult',
  declined: 'Declined by the child',
  failed: 'Failed',
  abandoned: 'Abandoned',
};

export function activityTitle({ activity, game }: { activity: string; game?: number }): string {
  return activity === 'controller' ? `game ${game}` : activity;
}

export function storyTitle(name: string): string {
  return name.replace(/^story-/, '');
}
