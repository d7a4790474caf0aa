import { attribute, type Element } from './markup.ts';

/** Which of a book's files stands for each entry in its reading order. */

const PAGE_TYPE = /html|svg|dtbook|oeb1-document|^image\/(jpe?g|png|gif|webp|avif|bmp)/i;
const PAGE_FILE = /\.(x?html?|svg)$/i;
/** With nothing better to fall back on, these are read as they are. The check names a picture that cannot be shown. */
const LAST_RESORT_TYPE = /^$|^image\/|^text\/plain|^(text|application)\/xml/i;
const LONGEST_CHAIN = 20;

const typeOf = (item: Element): string => attribute(item, 'media-type').trim();

/** The first in a manifest item's chain of fallbacks that is in the book and can be shown. */
export function usableItem(
  first: Element,
  itemsById: ReadonlyMap<string, Element>,
  isInBook: (item: Element) => boolean,
): Element | undefined {
  const chain = new Set([first]);
  for (const item of chain)
    if (chain.size < LONGEST_CHAIN) chain.add(itemsById.get(attribute(item, 'fallback').trim()) ?? item);
  const items = [...chain];
  const pages = items.filter((item) => PAGE_TYPE.test(typeOf(item)) || PAGE_FILE.test(attribute(item, 'href')));
  const usable = [...pages, ...items.filter((item) => LAST_RESORT_TYPE.test(typeOf(item)))];
  return usable.find(isInBook) ?? usable[0];
}

/** Parts with `linear="no"` go after the story, and are its extras. Those before it, such as a cover, stay. */
export function withExtrasLast<Item extends { isExtra: boolean }>(items: Item[]): Item[] {
  const start = items.findIndex(({ isExtra }) => !isExtra);
  const front = items.slice(0, start < 0 ? undefined : start).map((item) => ({ ...item, isExtra: false }));
  const rest = items.slice(front.length);
  return [...front, ...rest.filter(({ isExtra }) => !isExtra), ...rest.filter(({ isExtra }) => isExtra)];
}
