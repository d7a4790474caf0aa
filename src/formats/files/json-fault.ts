import { quote } from '../../core/util/errors.ts';

/** Finds what is wrong with JSON, in the same plain words in every browser. Their own messages differ, and often name no place. */

export interface JsonFault {
  offset: number;
  /** A clause, with no capital and no full stop. */
  cause: string;
}

type Wanted = 'value' | 'name' | 'colon' | 'comma';

const SPACE = /[ \t\n\r]*/y;
const WORD = /[^\s,:[\]{}"]+|./sy;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CLOSING: Record<string, string> = { '{': '}', '[': ']' };

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** The quoted text that starts here, or its fault. */
function textAt(json: string, offset: number): string | JsonFault {
  for (let at = offset + 1; at < json.length && json[at] !== '\n'; at += 1) {
    if (json[at] === '"') return json.slice(offset, at + 1);
    if (json.charAt(at) < ' ')
      return { offset: at, cause: 'a text has a tab or a hidden character in it; use a space' };
    if (json[at] !== '\\') continue;
    if (!matchAt(ESCAPE, json, at)) return { offset: at, cause: 'a text has a single \\ in it; write \\\\ or /' };
    at += 1;
  }
  return { offset, cause: 'a text has no closing " on its line' };
}

/** A slip that is one wherever it stands. */
function slipIn(token: string): string | undefined {
  if (/^(\/[/*]|#)/.test(token)) return 'JSON cannot have comments; remove this one';
  if (token.startsWith('```')) return 'the ``` around pasted text must be removed';
  if (/^['‘’“”„«]/.test(token)) return `${token[0]} must be a straight double quotation mark, "`;
  if (/^[，：；、،]/.test(token)) return `${token[0]} must be a plain comma or colon`;
  return /^\s/.test(token) ? 'there is a special space, as a word processor makes; type it again' : undefined;
}

function whyNoValue(token: string): string {
  if (/^[,:\]}]/.test(token)) return `a value is missing before ${quote(token)}`;
  if (/^(true|false|null|none)$/i.test(token))
    return `${token} must be written ${token.toLowerCase().replace('none', 'null')}`;
  if (/^[-+.]?\d+\.?\d*$/.test(token)) return `${token} must be written like 0.75 or 3, or have " around it`;
  return `${quote(token).slice(1, -1)} needs " around it`;
}

function whyUnwanted(token: string, wanted: Wanted, previous: string, opener: string | undefined): string {
  const isClosing = token === '}' || token === ']';
  if (opener === undefined && wanted === 'comma')
    return `there is more after the end, from ${quote(token)}; look for a } or ] too many`;
  if (isClosing && previous === ',') return `the comma before the ${token} is one too many`;
  if (isClosing && opener && token !== CLOSING[opener])
    return `the ${opener} is closed with ${token}, and needs ${CLOSING[opener]}`;
  if (wanted === 'colon') return `a colon is missing after ${previous.slice(0, 40)}`;
  if (wanted === 'comma') return `a comma is missing after ${previous.slice(0, 40)}, or a " is out of place`;
  if (wanted === 'value') return whyNoValue(token);
  if (/^\d+$/.test(token) && previous === ',')
    return `a name is missing before ${token}; a decimal number takes a point, as in 0.75`;
  return /^[,:[{]/.test(token)
    ? `a name is missing before ${quote(token)}`
    : `the name ${token.slice(0, 40)} needs " around it`;
}

/** Undefined for valid JSON. */
export function findJsonFault(json: string): JsonFault | undefined {
  const open: number[] = [];
  let wanted = 'value' as Wanted;
  let previous = { token: '', offset: 0 };
  for (
    let offset = matchAt(SPACE, json, 0).length;
    offset < json.length;
    offset += matchAt(SPACE, json, offset).length
  ) {
    const token = json[offset] === '"' ? textAt(json, offset) : matchAt(WORD, json, offset);
    if (typeof token !== 'string') return token;
    const opener = json[open.at(-1) ?? -1];
    const isText = token.startsWith('"');
    if (opener && token === CLOSING[opener] && (wanted === 'comma' || previous.token === opener)) {
      open.pop();
      wanted = 'comma';
    } else if (wanted === 'value' && (token === '{' || token === '[')) {
      open.push(offset);
      wanted = token === '{' ? 'name' : 'value';
    } else if (wanted === 'value' && (isText || LITERAL.test(token))) wanted = 'comma';
    else if (wanted === 'name' && isText) wanted = 'colon';
    else if (wanted === 'colon' && token === ':') wanted = 'value';
    else if (wanted === 'comma' && token === ',' && opener) wanted = opener === '{' ? 'name' : 'value';
    else {
      const cause = slipIn(token) ?? whyUnwanted(token, wanted, previous.token, opener);
      // A comma too many or too few is mended at the end of what came before.
      return { offset: /^(the|a) comma/.test(cause) ? previous.offset : offset, cause };
    }
    previous = { token, offset };
    offset += token.length;
  }
  const unclosed = open.at(-1);
  if (unclosed !== undefined)
    return { offset: unclosed, cause: `the ${json[unclosed]} is never closed with ${CLOSING[json.charAt(unclosed)]}` };
  return wanted === 'comma' ? undefined : { offset: 0, cause: 'it is empty' };
}
