import * as v from 'valibot';
import { isRecord } from '../../core/messages/fields.ts';
import { pathKey } from '../../core/messages/names.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { anyObject, fits } from '../../core/util/shapes.ts';
import { suggestion } from '../../core/util/spelling.ts';
import type { Content } from '../../formats/files/content.ts';
import { readJson } from '../../formats/files/read-json.ts';
import { lineAt, readText } from '../../formats/files/read-text.ts';
import type { GoalOf } from '../../platform/nodes/action.ts';

const FORMAT_VERSION = 1;
/** Each phrase is checked when it is asked for, so that one bad phrase does not silence the others. */
const PHRASE_FILE = v.object({ version: v.optional(v.unknown()), sections: anyObject<Phrases>() });

/** Texts by section, key and language. */
type Phrases = Record<string, unknown>;

export interface PhraseTable {
  phrases: Phrases;
  /** Where the file may have been misread. */
  warnings: string[];
}

export async function readPhrases(content: Content, path: string): Promise<PhraseTable> {
  const file = content.layers.flat().find((each) => pathKey(each.path) === pathKey(path));
  if (!file) throw new Error(`the phrase table ${path} is not in the content`);
  try {
    const { text, doubts } = await readText(await file.read());
    const warnings = doubts.map(({ offset, message }) => `${path}, line ${lineAt(text, offset)}: ${message}`);
    const table = await readJson(text);
    if (!fits(PHRASE_FILE, table)) throw new Error('it must be a JSON object with "sections"');
    if (Number(table.version ?? FORMAT_VERSION) !== FORMAT_VERSION)
      throw new Error(`it is version ${quote(table.version)}, and this Opal reads version ${FORMAT_VERSION}`);
    return { phrases: table.sections, warnings };
  } catch (error) {
    throw new Error(`the phrase table ${path} cannot be read: ${messageOf(error)}`);
  }
}

function member(table: unknown, name: string, missing: string): unknown {
  if (isRecord(table) && Object.hasOwn(table, name)) return table[name];
  throw new Error(`the phrase table has no ${missing}.${suggestion(name, isRecord(table) ? Object.keys(table) : [])}`);
}

/** The text of a goal's `text`, with each `%s` filled in. What had to be guessed is in `warnings`. */
export function expandPhrase(
  table: PhraseTable,
  { section, key, lang_id, arguments: given }: GoalOf<'pal_interaction_msgs/TtsAction'>['text'],
): { text: string; warnings: string[] } {
  const { phrases } = table;
  const warnings = [...table.warnings];
  const plain = (language: string): string => language.toLowerCase().replace('-', '_');

  function lookUp(section: string, key: string): string {
    const label = quote(`${section}/${key}`);
    const entry = member(member(phrases, section, `section ${quote(section)}`), key, `phrase ${label}`);
    if (typeof entry === 'string') return entry;
    const texts = Object.entries(isRecord(entry) ? entry : {});
    const inLanguage =
      texts.find(([language]) => plain(language) === plain(lang_id)) ??
      texts.find(([language]) => plain(language).split('_')[0] === plain(lang_id).split('_')[0]);
    const [language, text] = inLanguage ?? texts[0] ?? [];
    if (typeof text !== 'string') throw new Error(`the phrase ${label} must be text, or texts by language`);
    if (!inLanguage && lang_id !== '') warnings.push(`${label} has no ${lang_id} text, so its ${language} one is used`);
    return text;
  }

  const template = lookUp(section, key);
  const fillings = given.map((each) => (each.key === '' ? each.expanded : lookUp(each.section, each.key)));
  let places = 0;
  const text = template.replace(/%[s%]/g, (code) => (code === '%%' ? '%' : (fillings[places++] ?? '')));
  if (places !== fillings.length) warnings.push(`the phrase has ${places} %s, and ${fillings.length} arguments came`);
  return { text, warnings };
}
