import { deletedMessage, isDeletable } from '../../core/journal/deletion.ts';
import type { Journal } from '../../core/journal/journal.ts';
import { usesSession } from '../../core/journal/played.ts';
import { DEMO_PARTICIPANT, type HistoryRecord } from '../../core/journal/records.ts';
import { sizeOf, without } from '../../core/journal/spans.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import { type Cancel, type Clock, every } from '../../core/util/clock.ts';
import { coalesced } from '../../core/util/coalesce.ts';
import { counted } from '../../core/util/counted.ts';
import { quote } from '../../core/util/errors.ts';
import { waitAtMost } from '../../core/util/timeout.ts';
import type { Alerts } from '../client/alerts.ts';
import type { PageSettings } from '../client/page-settings.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { DEVICE } from '../client/saved.ts';
import type { Launcher } from '../runtime/launcher.ts';
import { describeOpenElsewhere, sessionOpenElsewhere } from '../study/open-elsewhere.ts';
import { Backup } from './backup.ts';
import { type DeletionScope, deleteFromBrowser } from './delete-from-browser.ts';
import { EarlierRecords } from './earlier-records.ts';
import { Histories } from './histories.ts';
import { keepToLimit } from './keep-to-limit.ts';
import { countOnlyHere } from './other-studies.ts';
import { ServerArchive } from './server-archive.ts';

const ROSTER_EVERY_MS = 30_000;
const START_WAIT_MS = 5000;
/** Long enough for an adult to correct a wrong choice of home child, which only the operator can undo. */
const HOME_SETTLES_MS = 3000;

/** The records that would be lost with this tablet. */
export interface OnlyHere {
  records: number;
  /** The participants whose records they are. Free play and unnamed sessions have none. */
  participants: string[];
}

export interface SyncParts {
  store: BrowserStore;
  clock: Clock;
  journal: Journal;
  alerts: Alerts;
  launcher: Launcher;
  roster: RosterCopy;
  settings: PageSettings;
}

/** Looks after a tablet's data beyond its own storage: the backup, the roster, each child's past, and deletion. */
export class DataSync {
  readonly store: BrowserStore;
  readonly roster: RosterCopy;
  readonly histories: Histories;
  readonly earlier: EarlierRecords;
  /** Both are undefined unless the study has a server. */
  readonly server: ServerArchive | undefined;
  readonly backup: Backup | undefined;
  readonly #parts: SyncParts;

  constructor(parts: SyncParts) {
    const { store, clock, journal, alerts, launcher, roster, settings } = parts;
    const forget = async (participant: string): Promise<void> => {
      await this.#erase(participant, 'study');
      // The roster brings the deletion's seal, without which it could not be sent back after a restore.
      void roster.refresh();
    };
    this.#parts = parts;
    this.store = store;
    this.roster = roster;
    this.server = roster.study.isServed ? new ServerArchive(roster.study.id, () => settings.tabletReport) : undefined;
    this.histories = new Histories({ store, journal, roster, server: this.server, forget });
    this.earlier = new EarlierRecords(store, roster, alerts, forget);
    launcher.launched.listen(() => this.#checkName());
    void this.#checkName();
    if (!this.server) return;
    // With the server out of reach there is nothing to warn of, and the backup says so itself.
    this.#warnIfPlayingElsewhere().catch(() => undefined);
    const backup = new Backup({ store, clock, server: this.server, journal, forget });
    this.backup = backup;
    journal.trouble.listen(() => backup.soon());
    window.addEventListener('online', () => this.catchUp());
    // The last records of a session should leave before the tablet is put away.
    document.addEventListener('visibilitychange', () => journal.flush().then(() => this.catchUp()));
    every(clock, ROSTER_EVERY_MS, () => document.hidden || this.#renewRoster());
    this.#followHome();
    backup.soon();
    void this.#renewRoster();
  }

  /** Trades records, deletions and the roster with the server now. */
  async catchUp(): Promise<void> {
    await this.backup?.now();
    await this.#renewRoster();
  }

  /** The children who might not get their own level, were this tablet taken offline now. */
  async notReadyOffline(): Promise<string[]> {
    const lacking = await this.histories.notKept(this.#expected);
    const { lastVisits } = this.roster;
    const isHere = await Promise.all(lacking.map((each) => this.#hasPlayOf(each, lastVisits.get(each)?.session)));
    return lacking.filter((_, index) => !isHere[index]);
  }

  async onlyHere(): Promise<OnlyHere> {
    const runs = (await this.store.runs()).filter(
      (run) => run.participant.toUpperCase() !== DEMO_PARTICIPANT && countOnlyHere(run) > 0,
    );
    return {
      records: runs.reduce((sum, run) => sum + countOnlyHere(run), 0),
      participants: [...new Set(runs.map(({ participant }) => participant))].filter(isDeletable),
    };
  }

  /** A participant's past on the server. If their session is starting, the tablet keeps it too. */
  async fetchHistory(participant: string): Promise<HistoryRecord[]> {
    const isStarting = participant === this.#parts.launcher.session?.settings.participant;
    await this.earlier.requireDecision(participant);
    await this.#requireAllowed(participant);
    const { records, problem } = await this.histories.fetch(participant);
    if (!isStarting) return records;
    // If storage is full, the journal warns of that itself.
    const keep = async (): Promise<unknown> =>
      records.length > 0 && this.store.write(records, []).catch(() => undefined);
    if (problem) {
      await keep();
      await this.#warnUnchecked(participant, problem);
    } else void this.#afterSessionStart().then(keep);
    return records;
  }

  /** What Delete does on this device. */
  get deletionScope(): DeletionScope {
    return this.server && this.roster.role === 'operator' ? 'study' : 'device';
  }

  /** How many of a participant's records have no copy on the server or in an exported file. */
  async countOnlyHere(participant: string): Promise<number> {
    const runs = (await this.store.runs()).filter((run) => run.participant === participant);
    return runs.reduce((sum, run) => sum + countOnlyHere(run), 0);
  }

  /** Deletes a participant with the scope that the adult has confirmed. A later change of token cannot widen it. */
  async delete(participant: string, scope: DeletionScope): Promise<string> {
    const { roster, backup } = this;
    if (!isDeletable(participant)) throw new Error('demos and unnamed visits are not a participant');
    if (!backup) return this.#erase(participant, scope).then(() => `Deleted ${participant} from this tablet.`);
    if (scope === 'study') {
      roster.orderDeletion(participant);
      await this.#erase(participant, scope);
      await roster.refresh();
      return roster.problem
        ? `Deleted ${participant} from this tablet. The server follows when it is in reach.`
        : `Deleted ${participant} from this tablet and the server. Other tablets follow when they next reach it.`;
    }
    // The child stays in the study, so the study gets their last records first.
    await this.#stopSessionOf(participant);
    await this.#parts.journal.flush();
    await Promise.all([backup.now(), roster.refresh()]);
    const lost = await this.countOnlyHere(participant);
    await this.#erase(participant, scope);
    const loss = lost > 0 ? `, with ${counted(lost, 'record')} that the server did not have` : '';
    return `Deleted ${participant} from this tablet only${loss}. To delete them from the study, use the console.`;
  }

  /** Lets a child who was deleted from this device alone play here again. */
  async bringBack(participant: string): Promise<string> {
    const { store, roster } = this;
    // Without their row, the child would play in no condition.
    await roster.refresh();
    if (roster.problem) throw new Error(roster.problem);
    if (roster.deleted.includes(participant)) throw new Error(deletedMessage(participant));
    await store.undelete(participant);
    roster.bringBack(participant);
    await this.#renewRoster();
    return `${participant} can play on this tablet again.`;
  }

  async #stopSessionOf(participant: string): Promise<void> {
    const { alerts, launcher } = this.#parts;
    const { settings } = launcher.session ?? {};
    if (settings?.participant !== participant) return;
    await launcher.launch({ rosbridge: settings.rosbridge, nodes: '' });
    alerts.set('deleted', {
      text: 'The session was stopped, as its participant was deleted.',
      tip: 'Start a session with another child.',
    });
  }

  /** Deletes a participant here, and stops their session if it is running. */
  async #erase(participant: string, scope: DeletionScope): Promise<void> {
    this.backup?.forget(participant);
    await this.#stopSessionOf(participant);
    this.#parts.journal.forget(participant);
    this.histories.forget(participant);
    await deleteFromBrowser(this.store, this.roster, participant, scope);
  }

  /** Throws for a child who may not play here. The roster is asked again first, as the operator may have allowed them. */
  async #requireAllowed(participant: string): Promise<void> {
    if (this.roster.refusalOf(participant)) await this.roster.freshen();
    const refusal = this.roster.refusalOf(participant);
    if (refusal) throw new Error(refusal);
  }

  /** Tells the server of a new home child, to whom it then limits this tablet. */
  #followHome(): void {
    const { settings, clock } = this.#parts;
    let home = settings.homeParticipant;
    let cancel: Cancel | undefined;
    settings.changed.listen(() => {
      if (settings.homeParticipant === home) return;
      home = settings.homeParticipant;
      cancel?.();
      cancel = clock.after(HOME_SETTLES_MS, () => void this.catchUp());
    });
  }

  /** Removes the records that the server confirms it holds. Each child's level stays known offline. */
  async freeSpace(): Promise<string> {
    const { store, launcher, roster } = this.#parts;
    if (!this.server) throw new Error('there is no server that holds a copy');
    await this.catchUp();
    const sitting = launcher.session?.sitting;
    const runs = (await store.runs()).filter((run) => sitting?.ending || run.sitting !== sitting?.identity.sitting);
    const { held } = await this.server.sync([], runs);
    const safe = runs.filter((run, index) => without(run.held, held[index] ?? []).length === 0);
    if (roster.problem) throw new Error(roster.problem);
    await this.histories.keepForOffline(new Set(safe.map(({ participant }) => participant)));
    await store.drop(safe);
    return `Removed ${counted(sizeOf(safe.flatMap((run) => run.held)), 'record')} from this tablet. The server has them all.`;
  }

  /** For work that would hold up a session that is starting. */
  async #afterSessionStart(): Promise<void> {
    const { launcher, clock } = this.#parts;
    if (launcher.session) await waitAtMost(launcher.session.started, START_WAIT_MS, clock);
  }

  readonly #renewRoster = coalesced(async () => {
    const { store, roster, launcher, settings } = this.#parts;
    // The refresh makes the server read every child's past, which would delay a session that is starting.
    await this.#afterSessionStart();
    roster.noteUnscoped((await waitAtMost(store.deleted(), START_WAIT_MS).catch(() => undefined)) ?? []);
    await roster.refresh(true);
    // The rest is slow, so skip it while a child is playing.
    if (roster.problem || launcher.session?.isGameRunning) return;
    const playing = launcher.session?.sitting.isOpen ? launcher.session.settings.participant : '';
    const spared = [settings.homeParticipant, playing];
    const dropped = this.server && (await keepToLimit(store, roster, this.server, spared).catch(() => undefined));
    for (const participant of dropped ?? []) this.histories.forget(participant);
    // After a failure, Readiness lists the children whose past is missing, and the next renewal tries again.
    await this.histories.keepForOffline(this.#expected).catch(() => undefined);
  });

  /** The children who may play on this tablet. */
  get #expected(): Iterable<string> {
    const { homeParticipant } = this.#parts.settings;
    return homeParticipant ? [homeParticipant] : this.roster.lastVisits.keys();
  }

  /** The start screen and the console ask before such a session starts, but a URL cannot. */
  async #warnIfPlayingElsewhere(): Promise<void> {
    const { launcher, alerts } = this.#parts;
    const { session, arrival } = launcher;
    const participant = session?.settings.participant ?? '';
    if (arrival !== 'visit' || !isDeletable(participant)) return;
    const stop = this.histories.fetched.listen(({ records, visits, ...fetched }) => {
      if (fetched.participant !== participant) return;
      stop();
      const open = sessionOpenElsewhere(records, visits, DEVICE, Date.now());
      if (open !== undefined && session === launcher.session)
        alerts.report(
          'session elsewhere',
          describeOpenElsewhere(participant, open),
          'Both sessions are being recorded.',
        );
    });
    // An activity fetches the child's past itself.
    if (!session?.settings.activity) await this.#afterSessionStart().then(() => this.histories.fetch(participant));
  }

  async #checkName(): Promise<void> {
    const {
      alerts,
      store,
      launcher: { session },
    } = this.#parts;
    for (const key of ['deleted', 'restore', 'backup']) alerts.set(key, undefined);
    const { participant = '', activity } = session?.settings ?? {};
    // An activity needs no alert: it refuses a deleted participant itself, and does not start.
    if (!isDeletable(participant) || activity) return;
    const refusal = this.roster.refusalOf(participant);
    if ((await store.deleted().catch((): string[] => [])).includes(participant))
      alerts.set('deleted', { text: refusal ?? deletedMessage(participant), tip: 'This session is not being kept.' });
    else alerts.report('deleted', refusal, 'This session is kept, but without the child’s name, condition or phase.');
  }

  /** A session that was only opened or declined here may have been played on another tablet. */
  async #hasPlayOf(participant: string, session: number | undefined): Promise<boolean> {
    return (await this.store.history(participant)).some((record) => record.session === session && usesSession(record));
  }

  async #warnUnchecked(participant: string, cause: string): Promise<void> {
    const {
      alerts,
      launcher: { session },
    } = this.#parts;
    const text = `The backup could not be checked for ${quote(participant)}: ${cause}.`;
    const previous = (session?.settings.session ?? 1) - 1;
    const seemsWhole = previous < 1 || (await this.#hasPlayOf(participant, previous));
    const tip = seemsWhole
      ? 'The level comes from the records on this tablet.'
      : `This tablet has no record of session ${previous}, so the level may be wrong. Reconnect, then start again.`;
    alerts.set(seemsWhole ? 'backup' : 'restore', { text, tip });
    session?.tablet.log(`${text} ${tip}`);
  }
}
