import type { JSX } from 'preact';
import { groupBy } from '../../../core/util/group-by.ts';
import { describeLevels } from '../model/levels.ts';

interface DrawingScopeProps {
  level: number;
  /** The other levels that show the drawing, with their words. */
  others: { level: number; text: string }[];
  isForAll: boolean;
  onChange(isForAll: boolean): void;
}

/** Whether a change to a drawing reaches the other levels that show it. If it does, their words are shown too. */
export function DrawingScope({ level, others, isForAll, onChange }: DrawingScopeProps): JSX.Element {
  const levelsIn = (some: typeof others): string => describeLevels(some.map((each) => each.level));
  return (
    <section class="drawing-scope" aria-label="Levels of this drawing">
      {others.length === 0 ? (
        <p class="hint">Only level {level} shows this drawing.</p>
      ) : (
        <label class="check">
          <input type="checkbox" checked={isForAll} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
          Change this drawing at {levelsIn(others)} too, not only here
        </label>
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
