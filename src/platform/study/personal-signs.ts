import { plainDigits } from '../../core/util/digits.ts';
import { withoutAccents } from './name-patterns.ts';

/** The signs, in a heading or in cells, that a column could tell who a child is. */

/** These count anywhere in a heading, as in `childsurname` and `Geburtsdatum`. Accents are taken off first. */
const HEADING_STEMS = new RegExp(
  withoutAccents(
    [
      'name|nombre|apellido|cognome|sobrenome|apelido|prenom|naam|navn|namn|nimi|nazwisko|prijmeni|jmeno|soyad|фамил|отчеств|прізвищ|ονομα|επωνυμ|اسم|姓|名前|名字|氏名|이름|성명|नाम|initials',
      'birth|geburt|geboorte|naissance|nacimiento|nascita|nascimento|fodelse|fodsel|syntyma|urodz|narozeni|dogum|рожд|γεννη|ميلاد|לידה|出生|生日|生年|생년|जन्म',
      'phone|telefo|teléfo|celular|cellulare|puhelin|телефон|τηλεφων|هاتف|טלפון|电话|電話|手机|전화|e_?mail|courriel|correo|邮箱',
      'address|adres|direccion|domicil|indirizzo|endereco|anschrift|strasse|straße|wohnort|osoite|адрес|عنوان|כתובת|地址|住所|주소|post_?code|postal|postleit|zip_?code|latitud|longitude|coordinat|koordinat|passport|insurance',
    ].join('|'),
  ),
);
/** These count only as a whole word. */
const HEADING_WORDS =
  /(^|_)(nom|nome|imie|имя|שם|d_?o_?b|born|bday|tel|mobile|cell|handy|contact|street|town|city|village|ville|ciudad|stadt|zip|plz|lat|lon|lng|gps|ip|nhs|ssn|mrn)\d*(_|$)/;
/** These count only at a heading's end: `mother` is a person, and `mother_education` is not. */
const HEADING_ENDS =
  /(^|_)(guardian|parents?|mother|father|mum|mom|dad|carer|caregiver|siblings?|brother|sister|friend|teacher|therapist|pet|notes?|comments?|mutter|vater|mere|pere|madre|padre)(_?\d+)?$|^(first|last|middle|family|given)$/;
/** Under these headings, a capital is no sign of a name. */
const HARMLESS_HEADING =
  /^(sex|gender|diagnosis|school|site|handedness|(fav|favou?rite)_(toy|colou?r|animal|food|game|sport)|toy|colou?r|(home|first)_language)$/;
const HARMLESS_CELL =
  /^(y|n|yes|no|true|false|ja|nein|nee|oui|non|s[ií]|sim|não|да|нет|是|否|男|女|male|female|boy|girl|other|unknown|left|right|both|low|medium|high|mild|moderate|severe|young(er)?|old(er)?|control|autism|autistic|typical|ASD|ASC|ADHD|TD|NT|DLD|\p{Cased})$/iu;

const EXACT_SIGNS: [pattern: RegExp, what: string][] = [
  [
    /\S ?@ ?[\w-]+\.\w|\S@\S|https?:|www\.|^@\w|[([{<]at[)\]}>]|\w at [\w-]+(\.| dot )[a-z]{2}/i,
    'an email or web address',
  ],
  [/^(\/{3})?\p{L}{3,}\.\p{L}{3,}\.\p{L}{3,}$|\/{3}\p{L}/u, 'a three-word address'],
  [/\d{1,4} ?[-/.] ?\d{1,2} ?[-/.] ?\d{1,4}|\d ?[年년月월] ?\d|\b(19|20)\d\d[-/.]\d\d?\b/, 'a date'],
  [/\d\.\d{4}|\d,\d{4}|\d\.\d+ ?[,;] ?-?\d+\.\d|\d ?°/, 'a map position'],
  [/(\d[ ()./-]{0,2}){7}/, 'a phone or other long number'],
  [/\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b|\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b|\b\d{4} ?[A-Z]{2}\b/i, 'a postcode'],
];
const LOOSE_SIGNS: [pattern: RegExp, what: string][] = [
  [/\d{5}|^\d{2,3}[ -]\d{3}$|^\d{3} \d\d$|^[A-Z]{1,2}\d\d? \w{3,4}$/i, 'a postcode or a reference number'],
  [
    /\p{L}.*\b(19|20)\d\d\b|\b(19|20)\d\d\b.*\p{L}|^\d\d?\/\d{2,4}$|^\d\d\.\d\d\.$|^\d\d?[-.] ?\p{L}{3,9}\b|^\p{L}{3}-\d\d$/u,
    'a date',
  ],
  [/^-?\d{1,3}[.,]\d{3}$/, 'a map position'],
  [
    /\d\w?,? \p{L}+\.? \p{L}{2}|\p{L}{6}\.?,? \d+\w?$|\p{L}{2} \p{L}+,? \d|\b(street|road|lane|avenue|rue|calle)\b/iu,
    'an address',
  ],
  [/(\S+ ){4}|\p{Lo}{9}/u, 'free text'],
];
/** Such as `5 years 3 months`, which would pass for an address. */
const AGE = /^(\d+ ?(y|yrs?|years?|m|mos?|months?|old)\b[ ,]*)+(old)?$/i;
const SCHOOL = /\S (primary|elementary|infants?|juniors?|academy|school|nursery)\b|schule|école|escuela|scuola/i;
/** Words that groups share are categories, such as diagnoses. Twins share a surname, so two children are too few. */
const SMALLEST_GROUP = 3;

export function isPersonalHeading(column: string): boolean {
  const plain = withoutAccents(column);
  return [HEADING_STEMS, HEADING_WORDS, HEADING_ENDS].some((pattern) => pattern.test(plain));
}

function signAmong(signs: [RegExp, string][], cells: readonly string[]): string | undefined {
  const texts = cells.filter((cell) => !AGE.test(cell)).map((cell) => plainDigits(cell.normalize('NFKC')));
  return signs.find(([pattern]) => texts.some((text) => pattern.test(text)))?.[1];
}

/** What one of these cells plainly looks like, such as "a date". */
export const exactSignIn = (cells: readonly string[]): string | undefined => signAmong(EXACT_SIGNS, cells);

/** What these cells could be, though they may well be harmless. */
export function looseSignIn(cells: readonly string[]): string | undefined {
  if (cells.length > 0 && cells.every((cell) => /^\d{4}(\.0)?$/.test(cell))) return 'a year or a postcode';
  return signAmong(LOOSE_SIGNS, cells);
}

/** Names have a capital, or are in a script that has none, and do not sort the children into groups. */
export function couldBeNames(column: string, cells: readonly string[]): boolean {
  if (HARMLESS_HEADING.test(column)) return false;
  const names = cells.filter(
    (cell) => /\p{Lu}[\p{L}'’.]|\p{Lo}/u.test(cell) && !HARMLESS_CELL.test(cell) && !/^\p{L}+ ?\d\d?$/u.test(cell),
  );
  const kinds = new Set(names).size;
  // A word that every child has sorts nobody, and may be one family's name.
  const isOneForAll = kinds === 1 && names.length === cells.length;
  return isOneForAll || kinds * SMALLEST_GROUP > names.length || kinds > 10 || names.some((name) => SCHOOL.test(name));
}
