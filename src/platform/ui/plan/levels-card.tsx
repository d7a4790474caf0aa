import type { JSX } from 'preact';
import { USUAL_LEVEL_RULE } from '../../study/plan/level-rule.ts';
import type { LevelRule } from '../../study/plan/plan.ts';
import { Button } from '../widgets.tsx';
import { useEditing } from './editing.ts';
import { activitiesIn } from './methods.ts';
import { Faults, Folded, NumberField } from './plan-fields.tsx';
import { titleOf } from './plan-words.ts';

const LABELS: Record<keyof LevelRule, string> = {
  upAt: 'Up a level at percent',
  upAfter: 'Up after sessions running',
  downBelow: 'Down a level under percent',
  downAfter: 'Down after sessions running',
};

/** The rules of each activity of the plan that has levels. */
export function LevelsCard(): JSX.Element | null {
  const { plan, activities, set } = useEditing();
  const levelled = activitiesIn(plan).filter(
    (name) => (activities.find((each) => each.name === name)?.levels ?? 1) > 1,
  );
  const changed = Object.keys(plan.levels ?? {});
  const names = [...new Set([...levelled, ...changed])];
  if (names.length === 0) return null;
  return (
    <Folded
      class="card plan-card"
      title="Levels"
      note={changed.length > 0 ? 'the plan’s own rules' : 'the usual rules'}
      paths={[['levels']]}
    >
      <p class="hint">When a child goes up or down a level. With 0 sessions, they never do.</p>
      {names.map((name) => (
        <fieldset key={name} class="plan-rule">
          <legend>{titleOf(name, activities)}</legend>
          <div class="plan-fields">
            {(Object.keys(LABELS) as (keyof LevelRule)[]).map((key) => (
              <NumberField key={key} label={LABELS[key]} path={['levels', name, key]} usual={USUAL_LEVEL_RULE[key]} />
            ))}
          </div>
          <Faults path={['levels', name]} />
          {changed.includes(name) && (
            <Button onClick={() => set(['levels', name], undefined)}>Use the usual rules</Button>
          )}
        </fieldset>
      ))}
    </Folded>
  );
}
