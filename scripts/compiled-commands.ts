import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'vite';
import { COMMAND_SCHEMAS } from '../src/core/messages/command-schemas.ts';
import { AJV_OPTIONS } from '../src/core/messages/schema-check.ts';

/** A module that does what src/core/messages/command-validators.ts does, without Ajv. */
export function compiledValidators(): string {
  // Counting a text's length in Unicode would need a part of Ajv, and the schemas only ask whether it is empty.
  const ajv = new Ajv({ ...AJV_OPTIONS, unicode: false, logger: false, code: { source: true, esm: true } });
  const names = Object.keys(COMMAND_SCHEMAS);
  for (const [name, schema] of Object.entries(COMMAND_SCHEMAS)) ajv.addSchema(schema, name);
  return `${standalone(ajv, Object.fromEntries(names.map((name) => [name, name])))}
    const validators = { ${names.join()} };
    export const validatorFor = (command) => validators[command];`;
}

/** Compiling the commands' schemas in the browser would hold up the game's start, and the stage's first picture. */
export function compiledCommands(): Plugin {
  return {
    name: 'compiled-commands',
    enforce: 'pre',
    load: (id) => (id.endsWith('/messages/command-validators.ts') ? compiledValidators() : undefined),
  };
}
