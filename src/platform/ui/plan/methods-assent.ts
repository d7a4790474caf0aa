import type { Content } from '../../../formats/files/content.ts';
import { ENGLISH, languageName } from '../../../formats/language-tag.ts';
import { isError, Problems } from '../../../formats/problems.ts';
import { readLanguages } from '../../content/languages/languages.ts';
import { type ItemRow, QUESTIONNAIRE } from '../../content/measures.ts';
import type { Activity } from '../../play/activity.ts';
import { type ActivityStep, type Plan, type PlanStep, sessionOf } from '../../study/plan/plan.ts';
import { listed, stepLimits } from './plan-words.ts';

/** What a methods page says of assent. Its wording is in the content, and not in the plan. */

type Row = ItemRow & { wording: string };

/** The rows of each questionnaire by its name, which is empty for the default. One that cannot be read has none. */
export type Questionnaires = ReadonlyMap<string, readonly Row[]>;

const ENDING =
  'The question is read aloud, and the child picks a thumb up or a thumb down. The choice is said back, and they have a few seconds to change it. Anything but a yes ends the session: after a no, a pass or no answer, the child hears that this is all right, and the session is recorded as declined.';

function filesOf(step: PlanStep): string[] {
  const played: readonly ActivityStep[] = 'among' in step ? step.among : 'activity' in step ? [step] : [];
  return played.filter(({ activity }) => activity === QUESTIONNAIRE).map(({ options }) => String(options?.file ?? ''));
}

export async function questionnairesIn(
  { phases }: Plan,
  activities: readonly Activity[],
  content: Content,
): Promise<Questionnaires> {
  const files = new Set(phases.flatMap(({ steps = [] }) => steps.flatMap(filesOf)));
  const activity = activities.find(({ name }) => name === QUESTIONNAIRE);
  const read = async (name: string): Promise<[string, Row[]]> => {
    const languages = await readLanguages(content, new Problems());
    const [problems, options] = [new Problems(), { file: name || activity?.options?.file?.usual }];
    const wording = languages.wording(ENGLISH);
    const rows = await activity?.prepare?.({ options, content, languages, wording, problems });
    return [name, Array.isArray(rows) && !problems.all.some(isError) ? rows : []];
  };
  return new Map(await Promise.all([...files].map(read)));
}

const isAssent = ({ kind }: Row): boolean => kind === 'assent';

export function isOnlyAssent(step: PlanStep, questionnaires: Questionnaires): boolean {
  const rows = 'activity' in step ? filesOf(step).flatMap((file) => questionnaires.get(file) ?? []) : [];
  return rows.length > 0 && rows.every(isAssent);
}

function wordingOf({ wording, language }: Row): string {
  return `${language ? `In ${languageName(language)}` : 'The wording'}: “${wording}”`;
}

export function assentOf(plan: Plan, questionnaires: Questionnaires): string[] {
  const phases = new Map(plan.phases.map((phase) => [phase.name, sessionOf(plan, phase).steps]));
  const asking = [...questionnaires].filter(([, rows]) => rows.some(isAssent));
  const unread = [...questionnaires]
    .filter(([, rows]) => rows.length === 0)
    .map(([file]) => `The questionnaire${file && ` “${file}”`} cannot be read here, so any assent in it is not given.`);
  if (asking.length === 0) return unread;
  const placesOf = (file: string): string[] =>
    [...phases].flatMap(([name, steps]) =>
      steps.flatMap((step, index) => {
        const limits = [`step ${index + 1}`, ...stepLimits({ ...step, teaching: {} })];
        return filesOf(step).includes(file) ? `“${name}” (${limits.join('; ')})` : [];
      }),
    );
  // A script may ask for assent itself.
  const without = [...phases]
    .filter(([, steps]) => !steps.some((step) => 'script' in step))
    .filter(([, steps]) => !asking.some(([file]) => steps.flatMap(filesOf).includes(file)))
    .map(([name]) => `“${name}”`);
  return [
    ...asking.flatMap(([file, rows]) => [
      `In ${listed(placesOf(file))}, the child is asked for assent.`,
      rows.filter(isAssent).map(wordingOf).join(' '),
    ]),
    ENDING,
    ...(without.length > 0 ? [`No step of ${listed(without, 'disjunction')} asks for assent.`] : []),
    ...unread,
  ];
}
