import type { JSX } from 'preact';
import { groupBy } from '../../../core/util/group-by.ts';
import { Checkbox } from '../../../platform/ui/widgets.tsx';
import { describeLevels } from '../model/levels.ts';

interface DrawingScopeProps {
  level: number;
  /** The other levels that show the drawing, with their words. */
  others: { level: number; text: string }[];
  isForAll: boolean;
  onChange(isForAll: boolean): void;
}

/** Lets the author apply a change to the other levels that show this drawing, and then shows their words. */
export function DrawingScope({ level, others, isForAll, onChange }: DrawingScopeProps): JSX.Element {
  const levelsIn = (some: typeof others): string => describeLevels(some.map((each) => each.level));
  return (
    <section class="drawing-scope" aria-label="Levels of this drawing">
      {others.length === 0 ? (
        <p class="hint">Only level {level} shows this drawing.</p>
      ) : (
        <Checkbox
          label={`Change this drawing at ${levelsIn(others)} too, not only here`}
          checked={isForAll}
          onChange={onChange}
        />
      )}
      {isForAll && others.length > 0 && (
        <div class="notice caution">
          <p>Check that it still fits their words and their questions:</p>
          <ul>
            {[...groupBy(others, ({ text }) => text)].map(([text, some]) => (
              <li key={text}>
                At {levelsIn(some)}: <q dir="auto">{text}</q>
              </li>
            ))}
          </ul>
        </div>
      )}
    </section>
  );
}
