import { isDemo } from '../../../core/journal/records.ts';
import { Signal } from '../../../core/util/signal.ts';
import { isSameSession, type TabletStatus } from '../../../platform/remote/protocol.ts';

export type DraftKind = 'note' | 'marker' | 'robot-line';

export interface Draft {
  kind: DraftKind;
  /** As it was when the draft was typed. */
  tablet: TabletStatus;
  text: string;
}

function keyOf(kind: DraftKind, tablet: TabletStatus): string {
  // A demo or an unnamed visit is another child on each tablet.
  return JSON.stringify([kind, tablet.participant, tablet.session, isDemo(tablet) && [tablet.device, tablet.name]]);
}

/** What has been typed and not sent, for each child's session. It may hold names, so it is never stored. */
export class Drafts {
  readonly changed = new Signal();
  readonly #drafts = new Map<string, Draft>();

  get(kind: DraftKind, tablet: TabletStatus): string {
    return this.#drafts.get(keyOf(kind, tablet))?.text ?? '';
  }

  set(kind: DraftKind, tablet: TabletStatus, text: string): void {
    this.#drafts.set(keyOf(kind, tablet), { kind, tablet, text });
    this.changed.emit();
  }

  discard(kind: DraftKind, tablet: TabletStatus): void {
    this.#drafts.delete(keyOf(kind, tablet));
    this.changed.emit();
  }

  /** The unsent notes on sessions that this tablet has moved on from. */
  notesLeftOn(now: TabletStatus): Draft[] {
    return [...this.#drafts.values()].filter(
      ({ kind, tablet }) =>
        kind === 'note' && tablet.device === now.device && tablet.name === now.name && !isSameSession(tablet, now),
    );
  }

  forget(participants: readonly string[]): void {
    for (const [key, { tablet }] of this.#drafts)
      if (participants.includes(tablet.participant)) this.#drafts.delete(key);
  }
}
