import type { Before } from '../../core/util/shapes.ts';
import type { TabletStatus } from './protocol.ts';

/** Brings what a tablet of an earlier release sends to today's shapes. */

type SentStatus = Before<TabletStatus, 'step' | 'gameNumber' | 'gameHost' | 'activity' | 'takesLateNotes'>;

export function restoreStatusMessage(message: { status?: SentStatus }): unknown {
  return message.status ? { ...message, status: restoreStatus(message.status) } : message;
}

/** An earlier release followed only game 0, and its one activity was `stories`. */
export function restoreStatus(status: SentStatus): TabletStatus {
  const { sitting, nodes, link } = status;
  const hasStories = Object.hasOwn(nodes ?? {}, 'stories');
  const outside = link === 'none' ? 'none' : 'controller';
  const begun = sitting === 'open' ? 'playing' : 'ended';
  return {
    step: sitting === undefined ? 'waiting' : begun,
    gameNumber: 0,
    gameHost: hasStories ? 'page' : outside,
    activity: hasStories ? 'stories' : '',
    takesLateNotes: false,
    ...status,
  };
}
