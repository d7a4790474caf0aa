import { isDeletable } from '../../core/journal/deletion.ts';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { withSentBack } from '../../platform/study/sent-back.ts';
import type { Role, StudyNotices } from '../../platform/study/study-api.ts';
import type { SentBack } from '../../platform/study/study-requests.ts';
import type { DecisionLog } from './decision-log.ts';
import type { Notices } from './notices.ts';
import type { Signer } from './signer.ts';
import type { StudyFolder } from './study-folder.ts';
import type { AccessDecision } from './tablet-access.ts';
import type { Tablets } from './tablets.ts';

export interface RecoveryParts {
  folder: StudyFolder;
  tablets: Tablets;
  signer: Signer;
  decisions: DecisionLog;
  notices: Notices;
}

/** Carries out deletions, and puts back what a data folder lost when it was restored from an older copy. */
export class Recovery {
  readonly #parts: RecoveryParts;
  /** Who has been deleted in this folder since the server started, or according to the log. */
  readonly #deletedHere = new Set<string>();
  readonly #inTurn = oneAtATime();

  constructor(parts: RecoveryParts) {
    this.#parts = parts;
  }

  /** Applies the decision log before any tablet connects, and adds to it what only the folder knew. */
  async start(): Promise<void> {
    const { decisions, tablets } = this.#parts;
    const [logged, here] = await Promise.all([decisions.all(), decisions.folder()]);
    const deletions = logged.filter((decision) => decision.kind === 'deleted');
    for (const { participant, folder } of deletions) if (folder === here) this.#deletedHere.add(participant);
    await this.delete([]);
    await this.#decideAgain(logged.filter((decision) => decision.kind !== 'deleted'));
    await decisions.add((await tablets.access()).decisions);
    // The other folder may be a copy that was made to practise on, or to share without some children.
    for (const { participant, folder } of deletions)
      await this.#ask(participant, `${participant} was deleted in another copy of this study’s folder, ${folder}.`);
  }

  /** Everyone who is deleted. It notices a copy that was put back while the server runs. */
  async deleted(): Promise<string[]> {
    const deleted = new Set(await this.#parts.folder.data.deleted());
    return [...this.#deletedHere].every((participant) => deleted.has(participant)) ? [...deleted] : this.delete([]);
  }

  /** Deletes these participants from the study, with any whom a restore has brought back. Gives all who are deleted. */
  delete(participants: readonly string[]): Promise<string[]> {
    const { folder, decisions, notices } = this.#parts;
    return this.#inTurn(async () => {
      const before = new Set(await folder.data.deleted());
      const returned = [...this.#deletedHere].filter((participant) => !before.has(participant));
      const deleted = await folder.delete([...returned, ...participants]);
      await notices.noteRestore({ deletions: returned.length });
      const unlogged = deleted.filter((participant) => !this.#deletedHere.has(participant));
      for (const participant of unlogged) this.#deletedHere.add(participant);
      if (unlogged.length === 0) return deleted;
      const here = await decisions.folder();
      await decisions.add(unlogged.map((participant) => ({ kind: 'deleted', participant, folder: here })));
      return deleted;
    });
  }

  /**
   * Leaves it to the operator whether a device's deletions are for the whole study. That holds even for a child whom the
   * folder does not have, as another tablet may have their only records.
   */
  async askAbout(participants: readonly string[], deviceName = 'a console'): Promise<void> {
    const deleted = participants.length > 0 ? await this.deleted() : [];
    for (const participant of participants.filter((name) => isDeletable(name) && !deleted.includes(name)))
      await this.#ask(participant, `${participant} was deleted on ${deviceName}, perhaps from that device only.`);
  }

  async notices(): Promise<StudyNotices> {
    const { notices } = this.#parts;
    const deleted = await this.deleted();
    const open = (await notices.questions()).filter(
      ({ participant, isKept }) => !isKept && !deleted.includes(participant),
    );
    return { restore: await notices.restore(), questions: open };
  }

  /** Restores what a device has sent back, if it has this server's seal or the sender has the right to make it. */
  async takeBack({ order, changes, deleted, seals }: SentBack, role: Role): Promise<void> {
    const { folder, signer, notices } = this.#parts;
    const seal = await signer.sealer();
    const [before, sealed] = [await this.deleted(), new Set(seals.deletions)];
    const deletions = deleted.filter((name) => !before.includes(name) && sealed.has(seal('deletion', name)));
    if (deletions.length > 0) await this.delete(deletions);
    const unpaired = Object.entries(seals.unpairings).filter(
      ([tokenId, given]) => given === seal('unpairing', tokenId),
    );
    await this.#decideAgain(unpaired.map(([tokenId]) => ({ kind: 'unpaired', tokenId })));
    const trusted = changes.filter(
      (change) =>
        role === 'operator' || change.kind === 'enrol' || seals.changes?.[change.id] === seal('change', change),
    );
    const added = (await folder.lacking(trusted)).length;
    if (added > 0) await folder.rewrite((present) => withSentBack(present, trusted, order));
    await notices.noteRestore({
      deletions: deletions.length,
      changes: added,
      unverified: changes.length - trusted.length,
    });
  }

  async #decideAgain(decisions: readonly AccessDecision[]): Promise<void> {
    const { tablets, notices } = this.#parts;
    const [fresh, access] = [await tablets.decide(decisions), await tablets.access()];
    // A tablet counts once, however many tokens it has had.
    const count = (wanted: AccessDecision['kind']): number =>
      new Set(fresh.filter(({ kind }) => kind === wanted).map(({ tokenId }) => access.tokensBeside(tokenId).sort()[0]))
        .size;
    await notices.noteRestore({ unpairings: count('unpaired'), limits: count('limited') });
  }

  async #ask(participant: string, cause: string): Promise<void> {
    if (!this.#deletedHere.has(participant)) await this.#parts.notices.ask({ participant, cause });
  }
}
