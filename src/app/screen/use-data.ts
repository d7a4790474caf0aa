import { useEffect, useState } from 'preact/hooks';
import { naturalOrder } from '../../content/content.ts';
import type { Archive } from '../../journal/archive.ts';
import { isDeletable } from '../../journal/deletion.ts';
import type { App } from '../app.ts';
import { keeperOf } from '../data/index.ts';
import type { OnlyHere } from '../data/keeper.ts';

/** What `read` gives, read again whenever the tablet's data may have changed. Undefined until then, or if it fails. */
function useFresh<Value>(app: App, read: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    let reading = Promise.resolve();
    let isDue = false;
    // One read at a time, and one more for any number of changes meanwhile.
    const refresh = (): void => {
      if (isDue) return;
      isDue = true;
      reading = reading.then(() => {
        isDue = false;
        return read().then(setValue, () => undefined);
      });
    };
    const cancels = [app.store.changed, app.store.copied, keeperOf(app).backup?.changed].map((signal) =>
      signal?.listen(refresh),
    );
    refresh();
    return () => {
      for (const cancel of cancels) cancel?.();
    };
  }, [app]);
  return value;
}

export function useOnlyHere(app: App): OnlyHere | undefined {
  return useFresh(app, () => keeperOf(app).onlyHere());
}

/** Everyone on this tablet or its server. */
export function useParticipants(app: App): string[] {
  const namesIn = async (archive?: Archive): Promise<string[]> =>
    ((await archive?.runs()) ?? []).map(({ participant }) => participant);
  const here = useFresh(app, () => namesIn(app.store)) ?? [];
  const there = useFresh(app, () => namesIn(keeperOf(app).server)) ?? [];
  const deleted = useFresh(app, () => app.store.deleted()) ?? [];
  return [...new Set([...here, ...there])]
    .filter((name) => isDeletable(name) && !deleted.includes(name))
    .sort(naturalOrder);
}
