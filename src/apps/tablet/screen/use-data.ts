import { useEffect, useState } from 'preact/hooks';
import type { Archive } from '../../../core/journal/archive.ts';
import { isDeletable } from '../../../core/journal/deletion.ts';
import { coalesced } from '../../../core/util/coalesce.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { listenToAll } from '../../../core/util/signal.ts';
import type { DataSync, OnlyHere } from '../../../platform/sync/data-sync.ts';

/** What `read` gives, read again whenever the tablet's data may have changed. Undefined until then, or if it fails. */
export function useFresh<Value>(sync: DataSync, read: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    const refresh = coalesced(() => read().then(setValue, () => undefined));
    void refresh();
    const { store, backup, roster, histories } = sync;
    return listenToAll([store.changed, store.copied, backup?.changed, roster.changed, histories.kept], refresh);
  }, [sync]);
  return value;
}

export function useOnlyHere(sync: DataSync): OnlyHere | undefined {
  return useFresh(sync, () => sync.onlyHere());
}

/** Everyone on this tablet or its server. */
export function useParticipants(sync: DataSync): string[] {
  const namesIn = async (archive?: Archive): Promise<string[]> =>
    ((await archive?.runs()) ?? []).map(({ participant }) => participant);
  const here = useFresh(sync, () => namesIn(sync.store)) ?? [];
  const there = [...sync.roster.lastVisits.keys(), ...sync.roster.roster.children.keys()];
  const deleted = useFresh(sync, () => sync.store.deleted()) ?? [];
  return [...new Set([...here, ...there])]
    .filter((name) => isDeletable(name) && !deleted.includes(name) && !sync.roster.removedHere.includes(name))
    .sort(naturalOrder);
}
