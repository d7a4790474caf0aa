import {
  findNodeAtLocation,
  type ParseError,
  type ParseOptions,
  parse,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { quote } from '../../core/util/errors.ts';
import { JsonError } from './json-error.ts';
import { lineAt } from './read-text.ts';

/** JSON files that people write by hand. Browsers word their errors differently, so jsonc-parser finds the fault. */

function describeFault(code: ReturnType<typeof printParseErrorCode>, token: string): string {
  const place = token ? `before ${token.startsWith('"') ? token.slice(0, 40) : quote(token)}` : 'at the end';
  switch (code) {
    case 'PropertyNameExpected':
    case 'ValueExpected':
      if (token === '}' || token === ']') return `a value is missing ${place}, or a comma is one too many`;
      return `a ${code === 'ValueExpected' ? 'value' : 'name'} is missing ${place}`;
    case 'ColonExpected':
      return `a colon is missing ${place}`;
    case 'CommaExpected':
      return `a comma or a closing bracket is missing ${place}`;
    case 'CloseBraceExpected':
    case 'CloseBracketExpected':
      return `a ${code === 'CloseBraceExpected' ? '}' : ']'} is missing ${place}`;
    case 'EndOfFileExpected':
      return `there is more after the end, from ${quote(token)}`;
    case 'InvalidCommentToken':
      return 'JSON cannot have comments; remove this one';
    case 'UnexpectedEndOfString':
      return 'a text has no closing " on its line';
    case 'InvalidUnicode':
    case 'InvalidEscapeCharacter':
      return 'a text has a single \\ in it; write \\\\ or /';
    case 'InvalidCharacter':
      return 'a text has a tab or a hidden character in it; use a space';
    default:
      if (/^\s/.test(token)) return 'there is a special space, as a word processor makes; type it again';
      return `${quote(token)} must be in straight double quotation marks, or be written like 0.75, true or null`;
  }
}

/** The first fault, or undefined for valid JSON. */
export function findJsonFault(text: string, options: ParseOptions = { disallowComments: true }): JsonError | undefined {
  const errors: ParseError[] = [];
  parse(text, errors, options);
  if (!errors[0]) return undefined;
  const { error, offset, length } = errors[0];
  const token = text.slice(offset, offset + length);
  return new JsonError(lineAt(text, offset), describeFault(printParseErrorCode(error), token));
}

/** Its error is a clause that names the line and the cause. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw findJsonFault(text) ?? error;
  }
}

const LOOSE: ParseOptions = { allowTrailingComma: true };

/** Like `parseJson`, but it passes over comments and trailing commas. */
export function parseLooseJson(text: string): unknown {
  const fault = findJsonFault(text, LOOSE);
  if (fault) throw fault;
  return parse(text, [], LOOSE);
}

/** Gives the line of a field in this text, or of the nearest one around it that is there. */
export function lineOfField(text: string): (path: readonly (string | number)[]) => number {
  const tree = parseTree(text, [], LOOSE);
  return (path) => {
    const nodes = path.map((_, index) => tree && findNodeAtLocation(tree, path.slice(0, index + 1)));
    return lineAt(text, (nodes.findLast(Boolean) ?? tree)?.offset ?? 0);
  };
}
