import type { Page, Paragraph } from './book.ts';
import { splitParagraph } from './passages.ts';

/** The lines of a cover, a title page or a closing page that name the book's makers, such as `Author: Ana Kite`. */

const ROLES = `
  authors? writers? illustrators? illustrations? translators? translation editors? publisher designer photographs?
  story text words pictures art written illustrated translated retold adapted edited published designed
  autora?s? autores ilustradora? ilustraci(?:ón|ones) traductora? traducción texto escrito ilustrado traducido
  auteure? autrice illustrat(?:eur|rice) traduct(?:eur|rice|ion) texte écrit illustré traduit
  autorin illustratorin illustrationen übersetzung übersetzer(?:in)? bilder geschrieben illustriert übersetzt
  ilustraç(?:ão|ões) tradutora? tradução traduzido mwandishi mchoraji penulis ilustrator penerjemah
  作者 文字? [图圖] [绘繪][者图圖]? 插[图圖画畫] [译譯]者? 翻[译譯] تأليف المؤلفة? رسوم الرسامة? ترجمة लेखक लेखिका लेखन चित्र चित्रकार चित्रांकन अनुवादक?`;
const ROLE = `(?:${ROLES.trim().split(/\s+/).join('|')})`;
const LABEL = new RegExp(
  `^${ROLE}(?:\\s*(?:[,/&]|and|y|et|und|e)\\s*${ROLE})*(?:\\s*[:：]| (?:by|por|de|par|von)[: ])\\s*`,
  'iu',
);
const OUTER_PAGES = 2;
const LONGEST_LINE = 120;

/** Whether a role is followed by a name, which it is not in `Pictures by the door fell down`. */
function namesMaker(line: string): boolean {
  const label = line.length <= LONGEST_LINE ? LABEL.exec(line)?.[0] : undefined;
  return label !== undefined && !/^\p{Ll}/u.test(line.slice(label.length));
}

function marked(paragraph: Paragraph): Paragraph[] {
  const lines = paragraph.text.split('\n');
  if (!lines.some(namesMaker)) return [paragraph];
  return splitParagraph(paragraph, lines).map((line) => ({
    ...line,
    isCredit: line.isCredit || namesMaker(line.text),
  }));
}

/** At the back of a book one such line may be the story's, so it takes two, or a page with nothing else. */
function listsMakers({ paragraphs }: Page): boolean {
  const lines = paragraphs.flatMap(({ text }) => text.split('\n'));
  return lines.filter(namesMaker).length >= Math.min(2, lines.length);
}

export function markMakers(pages: Page[]): Page[] {
  return pages.map((page, index) =>
    index < OUTER_PAGES || (index >= pages.length - OUTER_PAGES && listsMakers(page))
      ? { ...page, paragraphs: page.paragraphs.flatMap(marked) }
      : page,
  );
}
