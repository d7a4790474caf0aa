import { readFile } from 'node:fs/promises';
import { schemaFor } from '../../../core/messages/command-schemas.ts';
import type { CommandName } from '../../../core/messages/constants.ts';
import { failWith, quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { decodeText } from '../../../formats/files/text.ts';
import { parseOrUndefined } from '../disk.ts';

const PAIR = /^(\w+)=(.*)$/s;

/** `name=dragon position=1,2` as JSON. Each shell quotes JSON in its own way, and this form needs no quotes within it. */
function fromPairs(command: CommandName, words: string[]): string {
  const fields = schemaFor(command)?.properties ?? {};
  const names = Object.keys(fields);
  // PowerShell may pass `position=1,2` on as two words, and a name may have a space in it.
  const pairs = words.join(' ').split(/ (?=\w+=)/);
  const entries = pairs.map((pair) => {
    const [, typed = '', text = ''] = PAIR.exec(pair) ?? [];
    const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
    if (!name) {
      const help = suggestion(typed, names) || ` It has ${names.join(', ')}.`;
      throw new Error(`${command} has no property ${quote(typed)}.${help}`);
    }
    const { type, items } = fields[name] ?? {};
    const typedAs = (kind: string | undefined, value: string): unknown =>
      kind === 'string' ? value : (parseOrUndefined(value) ?? value);
    if (!items) return [name, typedAs(type, text)];
    const parts = text.replace(/^\[|\]$/g, '').split(items.type === 'string' ? ',' : /[\s,]+/);
    return [name, parts.filter(Boolean).map((part) => typedAs(items.type, part.trim()))];
  });
  return JSON.stringify(Object.fromEntries(entries));
}

/** A command's `properties`, from the words that follow its name: pairs, `@FILE`, or the text itself. */
export async function readProperties(command: CommandName, words: string[]): Promise<string> {
  const text = words.join(' ');
  const path = text.slice(1);
  if (text.startsWith('@')) return decodeText(await readFile(path).catch(failWith(`Cannot read ${path}:`)));
  if (schemaFor(command)?.type !== 'object') return text;
  if (PAIR.test(text)) return fromPairs(command, words);
  // Command Prompt passes single quotes on, and it and Windows PowerShell take the double quotes out.
  if (/^'?\{\s*\w+\s*:/.test(text))
    throw new Error(
      `The shell has taken the quotes out of ${text}. Give the properties as pairs, which every shell takes: opal send LOAD_OBJECT name=dragon`,
    );
  return text;
}
