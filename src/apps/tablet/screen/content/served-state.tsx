import type { JSX } from 'preact';
import { counted } from '../../../../core/util/counted.ts';
import { isUsable } from '../../../../formats/files/file-kinds.ts';
import type { ServedFolder } from '../../../../platform/library/served.ts';

const COPY_STATES = {
  saving: 'being saved for offline use…',
  saved: 'saved for offline use',
  failed: 'not saved for offline use',
};

function describeServed({ layer, problem, copy }: ServedFolder): string {
  if (!layer) return `Not read: ${problem}`;
  const files = layer.filter(({ path }) => isUsable(path));
  return `${counted(files.length, 'file')}, ${COPY_STATES[copy]}${problem ? `. Just now ${problem}` : ''}`;
}

/** Whether this tablet has the server's content, and could play it offline. */
export function ServedState({ served }: { served: ServedFolder }): JSX.Element {
  return (
    <p class="served-state">
      <strong>The server's folder</strong> <span class="hint">{describeServed(served)}</span>
    </p>
  );
}
