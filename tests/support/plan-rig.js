import { savePlanEdits } from '../../src/platform/study/plan/plan-edits.ts';
import { withChild } from './activity-rig.js';
import { ownActivities } from './in-process-worker.js';
import { pageRig } from './page-rig.js';
import { rosterLog } from './roster.js';

/** A tablet in a study with this plan, and p1 at their first session. See `pageRig` for the mocks that it needs. */
export async function planRig(plan, { parameters = {}, files, own = [], skill = 1, cells, childPlan } = {}) {
  ownActivities.clear();
  for (const each of own) ownActivities.set(each.name, each);
  const log = rosterLog();
  log.make(savePlanEdits(log.roster, plan)).put('p1', cells);
  if (childPlan) log.make([{ kind: 'child-plan', participant: 'p1', own: childPlan }]);
  const page = await pageRig({ seed: '7', ...parameters }, files, [...ownActivities.keys()], log.changes);
  const rig = Object.assign(withChild(page, {}, skill), {
    log,
    /** As if the console had made these edits, and the tablet had heard of them. */
    edit(edits) {
      page.roster.roster = log.make(edits).roster;
    },
    said: () => rig.recorded('robot').map(({ text }) => text),
    opened: () => rig.recorded('session', 'opened'),
    async playSession(session) {
      await page.launch({ session: String(session) });
      await rig.finish();
    },
  });
  return rig;
}
