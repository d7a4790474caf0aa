/** The set phrases of a funder's notice or a publisher's disclaimer. They speak of the book itself, as a story does not. */

const phrases = (list: string): string =>
  list
    .trim()
    .split(/\s*\n\s*/)
    .join('|');

const THIS_BOOK = phrases(String.raw`
  \bth(?:is|ese) (?:e-?|story ?|picture )?(?:book|publication|edition|translation|project|material|resource|title|series|story|work)s?\b
  \b(?:este|esta) (?:libro|livro|publicación|publicação|edición|edição|proyecto|projeto|material|obra)
  \b(?:ce|cet|cette) (?:livre|ouvrage|publication|projet|album)\b
  \bdiese[sr]? (?:Buch|Publikation|Veröffentlichung|Projekt)`);
const WAS_PAID_FOR = phrases(String.raw`
  made possible|\b(?:funded|financed|sponsored|supported|commissioned) (?:in part )?(?:by|through|with)
  \b(?:funding|a grant|grants|donations?) from|\b(?:support|assistance|generosity) (?:of|from)|in partnership with
  posible gracias|financiad[oa]|patrocinad[oa]|apoyo de|apoio d|possível graças
  rendue? possible|financée?|soutien d|concours d|gefördert|ermöglicht|Unterstützung`);
const NOTICE = phrases(String.raw`
  \bnot necessarily (?:reflect|represent|those of)|\b(?:not be|not|be held) (?:held )?liable\b|\bno (?:legal )?liability\b
  \bsole responsibility of|\bviews (?:and opinions )?expressed|^disclaimer\b
  \b(?:generous|financial) support (?:of|from)|made possible (?:in part )?(?:by|through|with|thanks to) [^.]{0,40}\b(?:support|grants?|funding|donations?|donors)\b
  ^(?:co-?)?(?:funded|sponsored) by\b|^(?:published|produced|printed|developed) with (?:the )?(?:support|funding|assistance)
  ^funding (?:for|was|provided)\b|^first published\b|\bis a work of fiction\b
  no reflejan? necesariamente|não reflete[m]? necessariamente|ne reflèten?t? pas nécessairement|nicht (?:unbedingt|notwendigerweise) die (?:Meinung|Ansicht)
  ^(?:financiado|patrocinado) por\b|^financé par\b|^gefördert (?:von|vom|durch)\b|^mit freundlicher Unterstützung
  本[书書].{0,30}(?:[资資赞贊]助|助成)|هذا الكتاب.{0,60}(?:بدعم|بتمويل)|(?:यह|इस) (?:पुस्तक|किताब).{0,80}(?:अनुदान|सहयोग से)`);

const FUNDER = new RegExp(`(?:${THIS_BOOK})[^.!?]{0,120}(?:${WAS_PAID_FOR})|${NOTICE}`, 'iu');

export const isFunderNotice = (text: string): boolean => FUNDER.test(text.replaceAll('\n', ' '));
