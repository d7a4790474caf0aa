import { Journal } from '../../core/journal/journal.ts';
import type { JournalStore } from '../../core/journal/store.ts';
import type { Clock } from '../../core/util/clock.ts';
import type { Parameters } from '../client/settings.ts';
import { PREVIEW_FROM, PREVIEW_LEVEL, PREVIEW_STEP, PREVIEW_STORY } from '../nodes/preview-options.ts';
import { profileOf } from '../study/child-profile.ts';
import type { Names } from '../study/names.ts';
import type { PlannedStep } from '../study/plan/session-steps.ts';
import type { Roster } from '../study/roster.ts';

const STAND_IN_NAME = 'Alex';

const ALONE = { rosbridge: '', nodes: 'stories,manager,robot', extra_nodes: '', participant: '', session: '0' };

const NOWHERE: JournalStore = {
  write: async () => undefined,
  keepFile: async () => undefined,
  history: async () => [],
  checkpoint: async () => undefined,
};

/** One story on this tablet alone, whatever robot or child the page was set up for. */
export function previewParameters(story: string, level: number, fromLine = 0): Parameters {
  return { ...ALONE, [PREVIEW_STORY]: story, [PREVIEW_LEVEL]: String(level), [PREVIEW_FROM]: String(fromLine) };
}

/** One step of a plan, likewise. */
export function stepParameters(step: PlannedStep): Parameters {
  return { ...ALONE, activity: '', book: '', level: '', [PREVIEW_STEP]: JSON.stringify(step) };
}

/** The names of a story's child. For anyone else there is a stand-in, as "friend felt sad" is no sentence. */
export function previewNames(roster: Roster, onlyFor: readonly string[] = []): Names {
  return profileOf(roster, onlyFor[0] ?? '', {}, { 'child-name': STAND_IN_NAME }).names;
}

/** A journal that keeps nothing. */
export function previewJournal(clock: Clock): Journal {
  return new Journal(NOWHERE, clock);
}
