import { attribute, type Element } from './markup.ts';

/** The two things that a book's styles can say about what is on a page: a picture behind it, and what is hidden. */

export interface Style {
  /** A path in the book, or empty for none. */
  background?: string;
  isHidden?: boolean;
}

export interface Rule extends Style {
  /** From the outermost element in, each as its tag, `.class` and `#id` parts. */
  selector: string[][];
}

type Resolve = (address: string) => string;

const PLAIN_SELECTOR = /^[\w\s.#>-]+$/;

function readDeclarations(text: string, resolve: Resolve): Style {
  if (text === '') return {};
  const background = /(?:^|[\s;])background(?:-image)?\s*:([^;(]{0,200}(?:\([^)]*)?)/i.exec(text)?.[1];
  const address = /url\(\s*["']?([^"']*)/i.exec(background ?? '')?.[1];
  const display = /(?:^|[\s;])display\s*:\s*(\w+)/i.exec(text)?.[1];
  return {
    ...(background !== undefined && { background: address ? resolve(address) : '' }),
    ...(display !== undefined && { isHidden: display.toLowerCase() === 'none' }),
  };
}

/** Rules for a print-out or one size of screen are left out, as are selectors of more than tags, classes and ids. */
export function readRules(css: string, resolve: Resolve): Rule[] {
  const rules: Rule[] = [];
  const open: string[] = [];
  for (const [, text = '', brace] of css.replace(/\/\*.*?(\*\/|$)/gs, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') {
      open.push(text.slice(text.lastIndexOf(';') + 1));
      continue;
    }
    const selectors = open.pop()?.split(',') ?? [];
    const style = open.length === 0 ? readDeclarations(text, resolve) : {};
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
  readonly #rules = new Map<string, Rule[]>();
  readonly #resolve: Resolve;
  readonly #open: string[][] = [];

  constructor(rules: Rule[], resolve: Resolve) {
    this.#resolve = resolve;
    for (const rule of rules) {
      const key = rule.selector.at(-1)?.at(-1) ?? '';
      const alike = this.#rules.get(key) ?? [];
      alike.push(rule);
      this.#rules.set(key, alike);
    }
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
