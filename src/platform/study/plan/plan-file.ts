import { isRecord } from '../../../core/messages/fields.ts';
import { parseLooseJson } from '../../../formats/files/json.ts';
import { type ReadText, readText } from '../../../formats/files/read-text.ts';
import type { Plan } from './plan.ts';

/** A plan as a JSON file. */

const MOST_PLAN_BYTES = 1024 ** 2;
// Any more, nested in each other, would overflow the parser's stack.
const MOST_BRACKETS = 2000;

/** `value` is still to be checked. Throws, naming the cause, for a file that holds no JSON object. */
export async function readPlanFile(file: Blob): Promise<ReadText & { value: unknown }> {
  if (file.size > MOST_PLAN_BYTES) throw new Error('The file is past the limit of 1 MB for a plan.');
  const { text, doubts } = await readText(new Uint8Array(await file.arrayBuffer()));
  if (text.trim() === '') throw new Error('The file is empty.');
  if (text.split(/[[{]/, MOST_BRACKETS + 2).length > MOST_BRACKETS + 1)
    throw new Error(`The file is past the limit of ${MOST_BRACKETS} lists and objects for a plan.`);
  const value = parseLooseJson(text);
  if (!isRecord(value)) throw new Error('The file holds no plan, which is a JSON object in { and }.');
  return { text, doubts, value };
}

export const planAsJson = (plan: Plan): string => `${JSON.stringify(plan, null, 2)}\n`;
