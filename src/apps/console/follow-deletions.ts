import { BrowserStore } from '../../core/journal/store.ts';
import { coalesced } from '../../core/util/coalesce.ts';
import type { RosterCopy } from '../../platform/client/roster-copy.ts';
import { deleteFromBrowser } from '../../platform/sync/delete-from-browser.ts';

/** Applies deletions made elsewhere to this browser, where a child may have played, though no tablet is open in it. */
export function followDeletions(roster: RosterCopy): void {
  const store = new BrowserStore(roster.study.storage);
  const follow = coalesced(async () => {
    if (roster.deleted.length === 0) return;
    const done = await store.deleted();
    for (const participant of roster.deleted)
      if (!done.includes(participant)) await deleteFromBrowser(store, roster, participant);
  });
  // A failure is tried again at the roster's next change, and when the console next opens.
  const attempt = (): void => void follow().catch(() => undefined);
  roster.changed.listen(attempt);
  attempt();
}
