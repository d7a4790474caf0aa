import { expect, test } from 'vitest';
import { loadBundledActivity } from '../../../src/activities/list.ts';
import { openPlan } from '../../../src/platform/play/plan/open-plan.ts';
import { simulatedContext } from '../../../src/platform/play/simulation.ts';
import { USUAL_SCRIPT } from '../../../src/platform/study/plan/plan.ts';
import { contentOf } from '../../support/content-rig.js';

test('a preview of the usual session opens the lab’s session, and not the demo', async () => {
  const content = contentOf({ 'scripts/session-general.txt': 'REPEAT\t1\tours.txt\n' });
  const options = { 'preview.step': JSON.stringify({ script: USUAL_SCRIPT, number: 1, teaching: {} }) };
  await expect(openPlan(simulatedContext(content, '', { options }), loadBundledActivity)).rejects.toThrow('"ours.txt"');
});
