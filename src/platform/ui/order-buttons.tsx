import type { JSX } from 'preact';
import { Button } from './widgets.tsx';

interface OrderButtonsProps {
  /** Such as `this scene`. */
  what: string;
  index: number;
  count: number;
  /** The items stand side by side. */
  isInRow?: boolean;
  onMove(index: number): void;
  onRemove(): void;
}

/** Moves one item of a list earlier or later, or removes it. The last one left cannot be removed. */
export function OrderButtons({ what, index, count, isInRow, onMove, onRemove }: OrderButtonsProps): JSX.Element {
  const [earlier, later] = isInRow ? (['back', 'forward'] as const) : (['up', 'down'] as const);
  return (
    <>
      <Button
        icon={earlier}
        look="quiet"
        label={`Move ${what} earlier`}
        isOff={index === 0}
        onClick={() => onMove(index - 1)}
      />
      <Button
        icon={later}
        look="quiet"
        label={`Move ${what} later`}
        isOff={index === count - 1}
        onClick={() => onMove(index + 1)}
      />
      <Button icon="bin" look="quiet" label={`Remove ${what}`} isOff={count === 1} onClick={onRemove} />
    </>
  );
}
