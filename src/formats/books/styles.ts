import { groupBy } from '../../core/util/group-by.ts';
import { attribute, type Element } from './markup.ts';

/** What a book's styles say about what is on a page: a picture behind it, what is hidden, and how large a picture is. */

export interface Style {
  /** A path in the book, or empty for none. */
  background?: string;
  isHidden?: boolean;
  /** In CSS pixels. */
  width?: number;
  height?: number;
}

export interface Rule extends Style {
  /** From the outermost element in, each as its tag, `.class` and `#id` parts. */
  selector: string[][];
}

type Resolve = (address: string) => string;

const PLAIN_SELECTOR = /^[\w\s.#>-]+$/;
const ALWAYS_ON_SCREEN = /^\s*@(media\s+(only\s+)?(all|screen)|layer\b[^{]*)\s*$/i;
const COMMENT = /\/\*.*?(\*\/|$)/gs;
const IMPORT = /@import\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s"');]+))\s*\)?([^;]{0,200})/gi;
/** A share of the page is taken to be of one that is 1,000 pixels across. */
const PIXELS_IN: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  em: 16,
  rem: 16,
  ex: 8,
  mm: 3.8,
  cm: 38,
  in: 96,
  '%': 10,
  vw: 10,
  vh: 10,
};

/** A CSS length, or the value of a `width` or `height` attribute. Undefined for `auto` and the like. */
export function pixelsOf(length: string): number | undefined {
  const [, number, unit = ''] =
    /^\s*(\d{0,9}\.?\d{1,20})(px|pt|r?em|ex|[mc]m|in|%|v[wh])?(\s|!|$)/.exec(length.toLowerCase()) ?? [];
  return Number(number) * (PIXELS_IN[unit] ?? 0) || undefined;
}

/** Whether a style sheet for these media is for a print-out or a voice alone. */
export const isOffScreen = (media: string): boolean => /^\s*(only\s+)?(print|speech|amzn-mobi)\s*$/i.test(media);

/** The addresses of the style sheets that this one imports, in order. */
export function importsOf(css: string): string[] {
  return [...css.replace(COMMENT, '').matchAll(IMPORT)]
    .filter(([, , , , media = '']) => !isOffScreen(media))
    .map(([, double, single, bare]) => double ?? single ?? bare ?? '');
}

function readDeclarations(text: string, resolve: Resolve): Style {
  if (text === '') return {};
  const background = /(?:^|[\s;])background(?:-image)?\s*:([^;(]{0,200}(?:\([^)]*)?)/i.exec(text)?.[1];
  const address = /url\(\s*["']?([^"']*)/i.exec(background ?? '')?.[1];
  const display = /(?:^|[\s;])display\s*:\s*(\w+)/i.exec(text)?.[1];
  const sides = [...text.matchAll(/(?:^|[\s;])(width|height)\s*:([^;]{0,40})/gi)].map(([, name = '', length = '']) => [
    name.toLowerCase(),
    pixelsOf(length),
  ]);
  return {
    ...Object.fromEntries(sides),
    ...(background !== undefined && { background: address ? resolve(address) : '' }),
    ...(display !== undefined && { isHidden: display.toLowerCase() === 'none' }),
  };
}

/** Rules for a print-out or one size of screen are left out, as are selectors of more than tags, classes and ids. */
export function readRules(css: string, resolve: Resolve): Rule[] {
  const rules: Rule[] = [];
  const open: string[] = [];
  for (const [, text = '', brace] of css.replace(COMMENT, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') {
      open.push(text.slice(text.lastIndexOf(';') + 1));
      continue;
    }
    const selectors = open.pop()?.split(',') ?? [];
    const style =
      open.length <= 2 && open.every((outer) => ALWAYS_ON_SCREEN.test(outer)) ? readDeclarations(text, resolve) : {};
    if (Object.keys(style).length === 0) continue;
    for (const selector of selectors.filter((each) => PLAIN_SELECTOR.test(each))) {
      const steps = selector.match(/[^\s>]+/g) ?? [];
      rules.push({ ...style, selector: steps.map((step) => step.match(/[.#]?[\w-]+/g) ?? []) });
    }
  }
  return rules;
}

function namesOf(element: Element): string[] {
  const classes = attribute(element, 'class').match(/\S+/g) ?? [];
  return [element.tag, ...classes.map((name) => `.${name}`), `#${attribute(element, 'id')}`];
}

/** Follows a walk through a page, and gives each element's style. */
export class Styles {
  /** By the last part of their selectors, so that a page is not tried against every rule. */
  readonly #rules: Map<string, Rule[]>;
  readonly #resolve: Resolve;
  readonly #open: string[][] = [];

  constructor(rules: Rule[], resolve: Resolve) {
    this.#resolve = resolve;
    this.#rules = groupBy(rules, ({ selector }) => selector.at(-1)?.at(-1) ?? '');
  }

  /** An id wins over a class and a class over a tag, and otherwise the later rule. */
  enter(element: Element): Style {
    const names = namesOf(element);
    this.#open.push(names);
    const rules = names.flatMap((name) => this.#rules.get(name) ?? []).filter((rule) => this.#matches(rule));
    return Object.assign({}, ...rules, readDeclarations(attribute(element, 'style'), this.#resolve));
  }

  leave(): void {
    this.#open.pop();
  }

  #matches({ selector }: Rule): boolean {
    let step = selector.length - 1;
    for (let depth = this.#open.length - 1; depth >= 0 && step >= 0; depth -= 1) {
      if (selector[step]?.every((name) => this.#open[depth]?.includes(name))) step -= 1;
      else if (step === selector.length - 1) return false;
    }
    return step < 0;
  }
}
