import type { BrowserStore } from '../../core/journal/store.ts';
import { quote } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import type { Alerts } from '../client/alerts.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { updateStudy } from '../client/studies.ts';
import { moveInto, type OtherStudy, otherStudies, removeStudy } from './other-studies.ts';

/** The other studies on a tablet, and the adult's decision about records that belong to none yet. */
export class EarlierRecords {
  readonly changed = new Signal();
  others: OtherStudy[] = [];
  readonly #store: BrowserStore;
  readonly #roster: RosterCopy;
  readonly #alerts: Alerts;
  readonly #forget: (participant: string) => Promise<void>;
  readonly #listing: Promise<void>;

  constructor(store: BrowserStore, roster: RosterCopy, alerts: Alerts, forget: (participant: string) => Promise<void>) {
    this.#store = store;
    this.#roster = roster;
    this.#alerts = alerts;
    this.#forget = forget;
    this.#listing = this.list();
  }

  async list(): Promise<void> {
    // A tablet whose storage is failing says so under Readiness.
    this.others = await otherStudies(this.#roster.study).catch(() => []);
    const isAsking = this.others.some(({ isUndecided }) => isUndecided);
    const text = 'This tablet has earlier records that are not in this study.';
    this.#alerts.report(
      'earlier records',
      isAsking ? text : undefined,
      'Say below whether they belong to it. Nothing is lost either way.',
    );
    this.changed.emit();
  }

  /** Throws while this child may have a past that the study does not know, as their level would be wrong. */
  async requireDecision(participant: string): Promise<void> {
    await this.#listing;
    if (this.others.some(({ isUndecided, participants }) => isUndecided && participants.includes(participant)))
      throw new Error(
        `This tablet has earlier records of ${quote(participant)}. First say, on its start screen, whether they belong to this study.`,
      );
  }

  async join({ study, deleted }: OtherStudy): Promise<string> {
    // The adult has confirmed these for the study. With a tablet's token, the server asks the operator.
    for (const participant of deleted) {
      this.#roster.orderDeletion(participant);
      await this.#forget(participant);
    }
    await moveInto(this.#store, this.#roster, study);
    await Promise.all([this.list(), this.#roster.freshen()]);
    return 'The earlier records are now in this study.';
  }

  async keepApart({ study }: OtherStudy): Promise<string> {
    updateStudy({ ...study, isKeptApart: true });
    await this.list();
    return 'They stay on this tablet, apart from this study.';
  }

  async remove({ study }: OtherStudy): Promise<string> {
    await removeStudy(study);
    await this.list();
    return `Removed ${study.name} from this tablet.`;
  }
}
