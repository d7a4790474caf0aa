import { messageOf } from '../../core/util/errors.ts';
import type { Problems } from '../problems.ts';
import { JsonError } from './json-error.ts';

/** `parseJson` for the nodes' workers, which should not load jsonc-parser unless there is a fault to explain. */
export async function readJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return (await import('./json.ts')).parseJson(text);
  }
}

/** Reports what reading a file threw, at its line if it has one. */
export function reportUnreadable(file: string, error: unknown, problems: Problems): void {
  if (error instanceof JsonError) problems.error({ file, line: error.line }, `This is not valid JSON: ${error.cause}.`);
  else problems.error({ file }, `This file cannot be read: ${messageOf(error)}`);
}
