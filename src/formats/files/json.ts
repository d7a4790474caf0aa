import { messageOf } from '../../core/util/errors.ts';
import type { Problems } from '../problems.ts';
import { findJsonFault } from './json-fault.ts';
import { lineAt } from './read-text.ts';

/** JSON files that people write by hand. */

class JsonError extends Error {
  readonly line: number;
  readonly fault: string;

  constructor(line: number, fault: string) {
    super(`line ${line} is not valid JSON: ${fault}`);
    this.line = line;
    this.fault = fault;
  }
}

/** Its error is a clause that names the line and the cause. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findJsonFault(text);
    throw fault ? new JsonError(lineAt(text, fault.offset), fault.cause) : error;
  }
}

/** Reports what reading a file threw, at its line if it has one. */
export function reportUnreadable(file: string, error: unknown, problems: Problems): void {
  if (error instanceof JsonError) problems.error({ file, line: error.line }, `This is not valid JSON: ${error.fault}.`);
  else problems.error({ file }, `This file cannot be read: ${messageOf(error)}`);
}
