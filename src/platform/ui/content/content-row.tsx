import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { Button } from '../widgets.tsx';

export function describeFiles(sizes: number[]): string {
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return `${counted(sizes.length, 'file')}, ${size}`;
}

interface ContentRowProps {
  name: string;
  /** What is lost with it, shown before it is removed. */
  warning: string;
  onRemove(): void;
  children: ComponentChildren;
  /** A button that stands beside Remove. */
  other?: JSX.Element;
}

/** An import or a stored pack, which takes two presses to remove. */
export function ContentRow({ name, warning, onRemove, children, other }: ContentRowProps): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const action = isAsking ? 'Yes, remove' : 'Remove';
  const press = (): void => {
    setAsking(!isAsking);
    if (isAsking) onRemove();
  };
  return (
    <div class="content-row">
      {children}
      {isAsking ? <Button onClick={() => setAsking(false)}>Keep it</Button> : other}
      <Button look={isAsking ? 'danger' : undefined} label={`${action} ${name}`} onClick={press}>
        {action}
      </Button>
      {isAsking && (
        <p class="hint row-warning" role="alert">
          {warning} Every child’s records and progress stay.
        </p>
      )}
    </div>
  );
}
