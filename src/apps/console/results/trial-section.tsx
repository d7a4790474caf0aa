import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { downloadName } from '../../../core/journal/simulated.ts';
import type { Arm } from '../../../platform/analysis/trial.ts';
import { armName, describeMean, trialChart } from '../../../platform/results/trial-chart.ts';
import type { GroupMean } from '../../../platform/study/group-means.ts';
import { TableHead } from '../../../platform/ui/widgets.tsx';
import { FigureView } from './figure-view.tsx';

const HEADINGS = [
  'Condition',
  'Allocated',
  'Began',
  'Finished',
  'Withdrew',
  'Both tests',
  'Pre-test',
  'Post-test',
  'Change',
];

function describeChange({ mean, interval }: GroupMean): string {
  const points = (change: number): string => {
    const whole = Math.round(Math.min(Math.max(change, -1), 1) * 100);
    return `${whole > 0 ? '+' : ''}${whole}`.replace('-', '−');
  };
  return `${points(mean)}${interval ? ` (${interval.map(points).join(' to ')})` : ''}`;
}

function cellsOf({ allocated, began, finished, withdrew, pairs, means }: Arm): (string | number)[] {
  const scores = means
    ? [describeMean(means.pre), describeMean(means.post), describeChange(means.change)]
    : ['–', '–', '–'];
  return [allocated, began, finished, withdrew, pairs.length, ...scores];
}

export function TrialSection({ arms, isSimulated }: { arms: Arm[]; isSimulated?: boolean }): JSX.Element {
  const figure = useMemo(
    () => (arms.some(({ means }) => means) ? trialChart(document, arms, isSimulated) : undefined),
    [arms, isSimulated],
  );
  return (
    <section class="card whole trial" aria-label="Trial">
      <h3>The tests before and after, by condition</h3>
      <table class="sessions">
        <TableHead headings={HEADINGS} />
        <tbody>
          {arms.map((arm) => (
            <tr key={arm.condition}>
              <th scope="row">{armName(arm)}</th>
              {cellsOf(arm).map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        The scores are the means of the children who have done both tests, with 95% intervals. Change is in percentage
        points. To test whether the conditions differ, press Download everything under Records, and open
        example-analysis.R in R or RStudio.
      </p>
      {figure ? (
        <FigureView figure={figure} name={downloadName('trial', isSimulated)} />
      ) : (
        <p>The chart appears once a child has done both tests.</p>
      )}
    </section>
  );
}
