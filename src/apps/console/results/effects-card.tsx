import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import {
  demonstrationsIn,
  type Effect,
  effectsOf,
  isTauUMisleading,
  STANDARD,
} from '../../../platform/analysis/effects.ts';
import type { Series } from '../../../platform/analysis/series.ts';
import { TableHead } from '../../../platform/ui/widgets.tsx';
import { percent } from '../records/words.ts';

const HEADINGS = ['Child', 'Phases', 'Points', 'Level', 'Trend', 'NAP (95% interval)', 'SE', 'Tau', 'Tau-U', 'PND'];

const MEANINGS = {
  Level: 'The average score in each phase.',
  Trend: 'How many percentage points the score rose or fell from one point to the next, within each phase.',
  NAP: 'Take one session from each phase. NAP is the chance that the later one has the higher score: 0.50 is no change, and 1.00 means that every later session is higher.',
  'Interval and SE':
    'How unsure NAP is. An interval that includes 0.50 fits with no change at all. Both treat sessions as unrelated, so they may look surer than they are.',
  Tau: 'NAP on a scale from −1 to 1, on which 0 is no change.',
  'Tau-U':
    'Tau, less any rise that was already under way in the earlier phase. It means little when that phase is much the longer, and can then go past −1 or 1.',
  PND: 'The share of the later sessions that beat the best earlier one. One lucky early session can bring it to 0%.',
};

function decimal(value: number | null, digits = 2): string {
  return value === null ? '–' : (Number(value.toFixed(digits)) || 0).toFixed(digits).replace('-', '−');
}

const slope = (trend: number | null): string =>
  trend === null ? 'none' : decimal(trend * 100, 1).replace(/^(?!−|0\.0)/, '+');

function EffectRows({ effect }: { effect: Effect }): JSX.Element {
  const { participant, phaseA, phaseB, pointsA, pointsB, nap, napInterval, tooFew } = effect;
  const hasNoTauU = isTauUMisleading(effect);
  const figures = [
    `${pointsA} → ${pointsB}`,
    `${percent(effect.levelA)} → ${percent(effect.levelB)}`,
    `${slope(effect.trendA)} → ${slope(effect.trendB)}`,
    `${decimal(nap)} (${decimal(napInterval[0])} to ${decimal(napInterval[1])})`,
    decimal(effect.napSe),
    decimal(effect.tau),
    decimal(hasNoTauU ? null : effect.tauU),
    percent(effect.pnd),
  ];
  return (
    <>
      <tr>
        <th scope="row">{participant}</th>
        <td>
          {phaseA} → {phaseB}
        </td>
        {figures.map((figure, at) => (
          <td key={at} class="figures">
            {figure}
          </td>
        ))}
      </tr>
      {tooFew && (
        <tr class="same-sitting">
          <td />
          <td colSpan={HEADINGS.length - 1} class="too-few">
            Too few points to rely on. {tooFew}
            {hasNoTauU && ' Tau-U is left out: with so few points, the earlier phase’s trend takes it outside −1 to 1.'}
          </td>
        </tr>
      )}
    </>
  );
}

function Standards({ series }: { series: Series[] }): JSX.Element {
  const count = demonstrationsIn(series);
  return (
    <p class={count < STANDARD.demonstrations ? 'notice caution' : 'hint'}>
      To show that teaching made a change, the What Works Clearinghouse asks for {STANDARD.firstBaseline} points in a
      first baseline, {STANDARD.laterPhase} in each later phase, and {STANDARD.demonstrations} demonstrations of the
      change at different times. This graph has {counted(count, 'change')} of phase that could count
      {count < STANDARD.demonstrations ? ', which is too few.' : '. Whether each shows an effect is for you to judge.'}
    </p>
  );
}

/** For the children on the graph. */
export function EffectsCard({ series }: { series: Series[] }): JSX.Element {
  const effects = series.flatMap(effectsOf);
  return (
    <section class="card whole effects" aria-label="Effect sizes">
      <h3>Effect sizes</h3>
      {effects.length === 0 ? (
        <p class="hint">An effect size compares two phases. No child on the graph has points in two phases yet.</p>
      ) : (
        <>
          <table class="sessions">
            <TableHead headings={HEADINGS} />
            <tbody>
              {effects.map((effect, at) => (
                <EffectRows key={at} effect={effect} />
              ))}
            </tbody>
          </table>
          <Standards series={series} />
          <h4>What the figures mean</h4>
          <dl>
            {Object.entries(MEANINGS).map(([term, meaning]) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </section>
  );
}
