import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { masteryOf, type PhaseEnd } from '../../study/plan/plan.ts';
import { Select, TextField } from '../widgets.tsx';
import { useEditing } from './editing.ts';
import { NumberField, numberIn, WithFaults } from './plan-fields.tsx';

const ENDS: Record<PhaseEnd['after'], [words: string, end: PhaseEnd]> = {
  sessions: ['After some sessions', { after: 'sessions', sessions: 5 }],
  staggered: ['Later for each child', { after: 'staggered', lengths: [6, 9, 12] }],
  random: ['After a random number', { after: 'random', least: 6, most: 12 }],
  mastery: ['At mastery', { after: 'mastery', percent: 80, running: 3, leastTrials: 10 }],
  adult: ['When the adult says', { after: 'adult' }],
};

const lengthsIn = (text: string): unknown[] => text.split(/[\s,;]+/).flatMap((each) => numberIn(each) ?? []);

function Lengths({ path, lengths }: { path: PlanPath; lengths: number[] }): JSX.Element {
  const { set } = useEditing();
  // The text is kept, since a comma that has just been typed is not in the list.
  const [typed, setTyped] = useState('');
  const type = (text: string): void => {
    setTyped(text);
    set(path, lengthsIn(text));
  };
  const value = lengthsIn(typed).join() === lengths.join() ? typed : lengths.join(', ');
  return (
    <WithFaults path={path}>
      <TextField label="Sessions, child by child" value={value} placeholder="6, 9, 12" onChange={type} />
    </WithFaults>
  );
}

export function EndFields({ path, end }: { path: PlanPath; end: PhaseEnd }): JSX.Element {
  const { plan, set } = useEditing();
  const usual = masteryOf(plan, { after: 'mastery' });
  return (
    <>
      <Select
        label="The phase ends"
        value={end.after}
        options={Object.entries(ENDS).map(([after, [words]]) => [after, words])}
        onChange={(after) => set(path, ENDS[after as PhaseEnd['after']][1])}
      />
      {end.after === 'sessions' && <NumberField label="Sessions" path={[...path, 'sessions']} />}
      {end.after === 'staggered' && <Lengths path={[...path, 'lengths']} lengths={end.lengths} />}
      {end.after === 'random' && (
        <>
          <NumberField label="Fewest sessions" path={[...path, 'least']} />
          <NumberField label="Most sessions" path={[...path, 'most']} />
        </>
      )}
      {end.after === 'mastery' && (
        <>
          <NumberField label="Percent right" path={[...path, 'percent']} usual={usual.percent} />
          <NumberField label="Sessions running" path={[...path, 'running']} usual={usual.running} />
          <NumberField label="Fewest unprompted trials" path={[...path, 'leastTrials']} usual={usual.leastTrials} />
        </>
      )}
    </>
  );
}
