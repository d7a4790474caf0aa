import { attribute, type Element, findAll, textOf } from './markup.ts';

/** Recognises what is printed among a story's words and is no part of them: page labels, notes and their marks. */

const PAGE_BREAK_ROLE = /(^|[\s:])(doc-)?pagebreak(\s|$)/i;
const PAGE_CLASS = /(^|[\s_-])(folio|(page|pg)[-_]?(break|num(ber)?|no|nr|label|marker))(\s|$)/i;
const PAGE_WORD = 'pages?|pp?|pg|p[áa]g(?:ina)?|seite|s|стр|صفحة|पृष्ठ|第';
const PAGE_LABEL = new RegExp(
  `^[\\s\\p{P}]*(?:(?:${PAGE_WORD})[.\\s]*)?(?:\\p{N}[\\p{N}\\s/-]*(?:(?:of|de|von|sur) \\p{N}+)?|[ivx]+)?(?:[页頁]|ページ)?[\\s\\p{P}]*$`,
  'iu',
);
const LONGEST_LABEL = 30;

const NOTE_ROLE = /(^|[\s:])((doc-)?(foot|end|rear)notes?|note)(\s|$)/i;
const NOTE_CLASS = /(^|\s)(_id|mso|sd)?((foot|end)[-_]?notes?([-_]?(text|body|item))?|fn|fnote)(\s|$)/i;
const REFERENCE_LABEL =
  /note[-_]?(ref|link|anc|mark|call)|fn[-_]?(ref|anchor)|(biblio|gloss)ref|(^|\s)(foot|end)note(\s|$)/i;
const BACKLINK_LABEL = /back[-_]?(link|ref)|referrer|note-back/i;
const MARK = /^[\s[(（]*(?:(?:note|nota|n\.|注)\s*)?(?:\p{N}{1,3}|[*†‡§¶※]{1,3}|[a-z]|[ivx]{1,4})?[\s\])）.,]*$/iu;
const MARK_AS_TYPED = /^\s*(\[.+\]|[*†‡§¶※¹²³⁰⁴-⁹]+)\s*$/;
const LONGEST_NOTE = 1000;

const rolesOf = (element: Element): string => `${attribute(element, 'type')} ${attribute(element, 'role')}`;

/** An element's `epub:type`, ARIA role and classes. */
export const labelsOf = (element: Element): string => `${rolesOf(element)} ${attribute(element, 'class')}`;

function shortText(element: Element): string | undefined {
  const text = textOf(element).replace(/\s+/g, ' ').trim();
  return text.length <= LONGEST_LABEL ? text : undefined;
}

/** The same labels are also put on a page's wrapper, and on a paragraph that starts a page. */
export function isPageLabel(element: Element): boolean {
  const hasRole = PAGE_BREAK_ROLE.test(rolesOf(element));
  if (!hasRole && !PAGE_CLASS.test(attribute(element, 'class'))) return false;
  const text = findAll(element, ['img', 'image', 'object']).length === 0 ? shortText(element) : undefined;
  return text !== undefined && (PAGE_LABEL.test(text) || (hasRole && !/[.!?。！？]["”’»]?$/.test(text)));
}

/** A link such as ¹ or [2] that leads to a note. One made of the story's own words is not. */
export function isNoteMark(element: Element, followsText: boolean): boolean {
  const isLabelled = REFERENCE_LABEL.test(labelsOf(element)) && /^(a|sup|span)$/.test(element.tag);
  if (!isLabelled && !(followsText && /^(a|sup)$/.test(element.tag))) return false;
  const text = shortText(element);
  if (text === undefined || !MARK.test(text)) return false;
  if (isLabelled) return true;
  const isRaised = element.tag === 'sup' || findAll(element, ['sup']).length > 0;
  return text !== '' && noteAddress(element).includes('#') && (isRaised || MARK_AS_TYPED.test(text));
}

export function noteAddress(mark: Element): string {
  return attribute(mark.tag === 'a' ? mark : findAll(mark, ['a'])[0], 'href');
}

/** The link in a note that leads back to the story. */
export function isBacklink(element: Element): boolean {
  return element.tag === 'a' && (BACKLINK_LABEL.test(labelsOf(element)) || /^\s*[↩↑⤴]/.test(textOf(element)));
}

/** The element, its first child, and so on, as far as the first text. */
function opening(element: Element): Element[] {
  const first = element.children.find((child) => typeof child !== 'string' || child.trim() !== '');
  return typeof first === 'object' ? [element, ...opening(first)] : [element];
}

/** The raised number or sign that a paragraph opens with. Empty for none. */
export function openingMark(paragraph: Element): string {
  const text = textOf(opening(paragraph).find(({ tag }) => tag === 'sup')).trim();
  return text.length <= LONGEST_LABEL && MARK.test(text) ? text : '';
}

export function isLabelledAsNote(element: Element): boolean {
  return NOTE_ROLE.test(rolesOf(element)) || NOTE_CLASS.test(attribute(element, 'class'));
}

/** A paragraph that a mark has led to, by its own id or by that of an anchor at its start. */
export function isLinkedNote(element: Element, isLinked: (id: string) => boolean): boolean {
  if (!/^(p|li|aside|dd|div)$/.test(element.tag)) return false;
  const anchors = element.tag === 'div' ? [element] : opening(element);
  const ids = anchors.map((each) => attribute(each, 'id') || attribute(each, 'name'));
  return ids.some((id) => id !== '' && isLinked(id)) && textOf(element).length <= LONGEST_NOTE;
}
