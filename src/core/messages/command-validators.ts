import type { ValidateFunction } from 'ajv';
import { schemaFor } from './command-schemas.ts';
import type { CommandName } from './constants.ts';
import { validatorOf } from './schema-check.ts';

/** The app's build replaces this file with the compiled schemas. See scripts/compiled-commands.ts. */
export function validatorFor(command: CommandName): ValidateFunction {
  return validatorOf(schemaFor(command) ?? {});
}
