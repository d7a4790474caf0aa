import type { JSX } from 'preact';
import { EMOTIONS } from '../../content/questions/emotions.ts';
import { phaseTitle } from '../../study/plan/describe-standing.ts';
import { lengthOf } from '../../study/plan/phase-end.ts';
import type { Planning } from '../../study/plan/plan.ts';
import { latestOf } from '../../study/plan/standing.ts';
import { Checkbox, TextField } from '../widgets.tsx';

/** What is a child's own: feelings to work on, stories never to tell, and the lengths of phases. */

export const storyLabel = (name: string): string => name.replace(/^story-/, '');

interface TicksProps {
  title: string;
  hint: string;
  names: readonly string[];
  value: readonly string[];
  onChange(ticked: string[]): void;
}

/** A ticked name that the content no longer has stays in the list. */
function Ticks({ title, hint, names, value, onChange }: TicksProps): JSX.Element {
  return (
    <details>
      <summary>
        {title}
        {value.length > 0 && `: ${value.map(storyLabel).join(', ')}`}
      </summary>
      <p class="hint">{hint}</p>
      <fieldset class="ticks" aria-label={title}>
        {[...new Set([...names, ...value])].map((name) => (
          <Checkbox
            key={name}
            label={<span>{storyLabel(name)}</span>}
            checked={value.includes(name)}
            onChange={(isOn) => onChange(isOn ? [...value, name] : value.filter((each) => each !== name))}
          />
        ))}
      </fieldset>
    </details>
  );
}

export function FeelingTicks(props: Pick<TicksProps, 'value' | 'onChange'>): JSX.Element {
  const hint = 'Stories about these are chosen first. In a plan, only these count toward mastery.';
  return <Ticks title="Feelings to work on" hint={hint} names={EMOTIONS} {...props} />;
}

export function NeverTellTicks(props: Pick<TicksProps, 'names' | 'value' | 'onChange'>): JSX.Element {
  return <Ticks title="Stories never to tell" hint="This child hears none of the ticked stories." {...props} />;
}

interface LengthProps {
  planning: Planning;
  /** By the phase's id. */
  typed: Record<string, string>;
  onChange(typed: Record<string, string>): void;
}

/** A field for each phase that ends after a number of sessions. */
export function OwnLengths({ planning, typed, onChange }: LengthProps): JSX.Element | null {
  const { plan } = latestOf(planning);
  const texts = new Map<string, string | number>(Object.entries({ ...planning.lengths, ...typed }));
  const counted = plan.phases.flatMap((phase) => {
    const length = lengthOf(phase, { ...planning, lengths: {} });
    return length === undefined ? [] : { id: phase.id, length };
  });
  if (counted.length === 0) return null;
  return (
    <details open={Object.keys(planning.lengths ?? {}).length > 0 || undefined}>
      <summary>Their own number of sessions</summary>
      <div class="pairs">
        {counted.map(({ id, length }) => (
          <TextField
            key={id}
            label={`${phaseTitle(plan, id)} (the plan has ${length})`}
            placeholder={String(length)}
            value={String(texts.get(id) ?? '')}
            onChange={(text) => onChange({ ...typed, [id]: text })}
          />
        ))}
      </div>
    </details>
  );
}
