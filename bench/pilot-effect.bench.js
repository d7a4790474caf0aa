import { mean, sampleVariance } from 'simple-statistics';
import { TEMPLATES } from '../src/platform/study/plan/templates.ts';
import { fromPilot, participantsIn, studyWith } from './lib/pilots.js';

const [CHILDREN, EFFECT] = [400, 0.8];

export default async function measure() {
  const data = await studyWith(TEMPLATES['pre-post'].plan);
  const rows = await fromPilot(data, { children: CHILDREN, sessions: 10, seed: 1, effect: EFFECT }, participantsIn);
  const [tablet, robot] = ['tablet', 'robot'].map((arm) =>
    rows.filter(({ condition }) => condition === arm).map(({ post }) => Number(post)),
  );
  const observed = (mean(robot) - mean(tablet)) / Math.sqrt((sampleVariance(tablet) + sampleVariance(robot)) / 2);
  const margin = 1.96 * Math.sqrt((4 + observed ** 2 / 2) / CHILDREN);
  return [
    {
      measure: `The effect in the post-test of ${CHILDREN} children`,
      figure: `${observed.toFixed(2)}, give or take ${margin.toFixed(2)}`,
      target: `${EFFECT}, as asked`,
      met: Math.abs(observed - EFFECT) <= margin,
    },
  ];
}
