import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { SaxesParser } from 'saxes';

/** Reads a book's XML and HTML into plain data. Names are in lower case, and without their namespace prefixes. */

export interface Element {
  tag: string;
  attributes: Map<string, string>;
  children: (Element | string)[];
}

const DEEPEST = 200;
const VOID_TAG = /^(area|br|col|embed|hr|img|input|link|param|source|track|wbr)$/;
const QUOTED_ATTRIBUTES = `[^<>=]*(?:=(?:\\s*"[^"<]*"|\\s*'[^'<]*'|(?!\\s*["']))[^<>=]*)*`;
// Each of these stops at the next `<` or runs to the end of the text, which keeps a search linear.
const UNSEEN = [
  '<!--.*?(?:-->|$)',
  '<script(?:\\s[^<>]*)?(?<!/)>.*?(?:</script\\s*>|$)',
  '<!DOCTYPE[^<>[]*\\[.*?(?:\\]\\s*>|$)',
  '<!\\[CDATA\\[(.*?)(?:\\]\\]>|$)',
  '<[!?][^<>]*>',
].join('|');
const TOKEN = new RegExp(`${UNSEEN}|<(/?)([a-z][\\w:.-]*)(?=[\\s/>])(?:(${QUOTED_ATTRIBUTES})|([^<>]*))>|<`, 'gis');

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Many books hold HTML that is not XML. This balances its tags, and leaves its entities for after the parser. */
function wellFormed(markup: string): string {
  const open: string[] = [];
  const closeFrom = (depth: number): string =>
    open
      .splice(depth)
      .reverse()
      .map((tag) => `</${tag}>`)
      .join('');
  const mend = (token: string, cdata?: string, slash?: string, name?: string, quoted?: string, loose = ''): string => {
    if (!name) return token === '<' ? '&lt;' : (cdata?.replaceAll('<', '&lt;') ?? '');
    const tag = name.toLowerCase();
    if (slash) return open.includes(tag) ? closeFrom(open.lastIndexOf(tag)) : '';
    const attributes = quoted ?? loose.replace(/["']/g, '');
    const endsLast = open.at(-1) === tag && (tag === 'p' || tag === 'li');
    const closed = tag === 'body' ? closeFrom(1) : closeFrom(open.length - Number(endsLast));
    const isEmpty = attributes.endsWith('/') || VOID_TAG.test(tag) || open.length >= DEEPEST;
    if (!isEmpty) open.push(tag);
    return `${closed}<${tag}${attributes.replace(/\/$/, '')}>${isEmpty ? `</${tag}>` : ''}`;
  };
  const escaped = markup.replaceAll('&', '&amp;').replace(/<(?![a-z/!?])/gi, '&lt;');
  return `<file>${escaped.replace(TOKEN, mend)}${closeFrom(0)}</file>`;
}

/** A parser that carries on past every fault, without the cost of an Error for each. */
class ForgivingParser extends SaxesParser {
  override fail(): this {
    return this;
  }
}

export function parseMarkup(markup: string): Element {
  const root: Element = { tag: '', attributes: new Map(), children: [] };
  const open: Element[] = [];
  const add = (child: Element | string): unknown => (open.at(-1) ?? root).children.push(child);
  const parser = new ForgivingParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element: Element = { tag: localName(name), attributes: root.attributes, children: [] };
    const given = Object.entries(attributes as Record<string, string>);
    if (given.length > 0)
      element.attributes = new Map(given.map(([key, value]) => [localName(key), decodeHTMLAttribute(value)]));
    add(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => add(decodeHTML(text)));
  parser.write(wellFormed(markup)).close();
  return root;
}

export const attribute = (element: Element | undefined, name: string): string => element?.attributes.get(name) ?? '';

/** Every element of these tags inside one, in the order of the text. */
export function findAll(parent: Element, tags: string[], found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (typeof child === 'string') continue;
    if (tags.includes(child.tag)) found.push(child);
    findAll(child, tags, found);
  }
  return found;
}

export function textOf(node: Element | string = ''): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
