import type { Page, Paragraph } from './book.ts';
import { isFunderNotice } from './funders.ts';

/** Tells the credits from the story. Few books mark them, but licences are named alike in every language. */

const MARK =
  /(^|[^a-z])(copyright|colophon|imprint|(other-?)?credits|acknowledge?ments|contributors|attributions?|licen[cs]e|funders?|funding|sponsors?|disclaimer|back[-_]?cover)(?![a-z])/i;
const LICENCE =
  /creative ?commons|\bCC[\s\u2010-\u2015-]*(BY|0)\b|rights reserved|\bISBN\b|story ?weaver|pratham books|asia foundation|book ?dash|african storybook|global digital library|derechos reservados|droits réservés|direitos reservados|Rechte vorbehalten|版权所有|版權所有|الحقوق محفوظة|सर्वाधिकार/i;
const NOTICE = /©|\bcopyright\b|https?:\/\/|\bwww\./i;
const LICENCE_SHARE = 0.25;
const NOTICE_SHARE = 0.8;
const MOST_PAGES_AFTER = 2;

/** Whether a file's name, a class or an `epub:type` says so. */
export const isMarkedAsCredits = (labels: string): boolean => MARK.test(labels);

const lengthOf = (paragraphs: Paragraph[]): number => paragraphs.reduce((sum, { text }) => sum + text.length, 0);

function markPage(page: Page, index: number): Page {
  const paragraphs = page.paragraphs.map((paragraph) => ({
    ...paragraph,
    isCredit:
      paragraph.isCredit || (!paragraph.isNote && (LICENCE.test(paragraph.text) || NOTICE.test(paragraph.text))),
  }));
  const share = lengthOf(paragraphs.filter(({ isCredit }) => isCredit)) / lengthOf(paragraphs);
  const namesLicence = paragraphs.some(({ text, isNote }) => !isNote && LICENCE.test(text));
  const isCover = index === 0 && page.pictures.length > 0;
  // A picture with only its maker's notice under it is still a picture.
  const isOnlyNotices = share >= NOTICE_SHARE && (page.pictures.length === 0 || paragraphs.length > 2);
  const readsAsCredits = namesLicence ? share >= LICENCE_SHARE || page.pictures.length === 0 : isOnlyNotices;
  return { ...page, paragraphs, isCredits: page.isCredits || (!isCover && readsAsCredits) };
}

/** A page that opens with a funder's notice is a credit page. Under a story's text, only the notice is a credit. */
function markFunders(page: Page, index: number): Page {
  const first = page.paragraphs.findIndex(({ text, isNote }) => !isNote && isFunderNotice(text));
  if (first < 0) return page;
  const hasStory = page.paragraphs.slice(0, first).some(({ isHeading, isCredit }) => !isHeading && !isCredit);
  const isCover = index === 0 && page.pictures.length > 0;
  const isCredits = page.isCredits || !(hasStory || isCover);
  const paragraphs = page.paragraphs.map((each) => ({
    ...each,
    isCredit: isCredits || each.isCredit || isFunderNotice(each.text),
  }));
  return { ...page, paragraphs, isCredits };
}

/** Notes are shown as credits are, but come last here, since many of them do not make a page one of credits. */
function markNotes(page: Page): Page {
  return { ...page, paragraphs: page.paragraphs.map((each) => (each.isNote ? { ...each, isCredit: true } : each)) };
}

/** The page or two that follow the closing credits, such as a blurb or a sponsor's logo, count with them. */
function markClosing(pages: Page[]): Page[] {
  const storyPages = pages.filter(({ isCredits }) => !isCredits).length;
  let [before, isClosing] = [0, false];
  return pages.map((page) => {
    const after = storyPages - before;
    if (page.isCredits) isClosing ||= after <= MOST_PAGES_AFTER && before > after;
    else before += 1;
    if (!page.isCredits && !isClosing) return page;
    return { ...page, isCredits: true, paragraphs: page.paragraphs.map((each) => ({ ...each, isCredit: true })) };
  });
}

export function markCredits(pages: Page[]): Page[] {
  return markClosing(pages.map(markPage)).map(markFunders).map(markNotes);
}
