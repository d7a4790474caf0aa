import { csvOf } from './content-files.js';
import { gameOf } from './content-rig.js';

const USUAL = {
  Level: '1',
  Characters: 'Sam',
  'Scene 1 graphic': 'a',
  'Scene 2 graphic': 'b',
  Story: 'Sam had a kite. // The wind took it.',
};

/** A sheet of one row, from its cells by heading. */
export function sheetOf(cells) {
  const row = { ...USUAL, ...cells };
  return csvOf([Object.keys(row), Object.values(row)]);
}

/** The cells of one question. `details` are by what follows its heading, such as `feedback`. */
export function questionCells(text, answers, details = {}, heading = 'Question 1') {
  const more = Object.entries(details).map(([name, value]) => [`${heading} ${name}`, value]);
  return { [heading]: text, [`${heading} correct,incorrect`]: answers, ...Object.fromEntries(more) };
}

/** That row's script, with spaces for tabs, and its problems. */
export async function storyOf(cells, files = {}, languages = {}) {
  const { stories, errors, warnings } = await gameOf({ 'Story-Kite.csv': sheetOf(cells), ...files }, 2, languages);
  const lines = stories[0].text.trim().replaceAll('\t', ' ').split('\n');
  const after = (start) => lines.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length));
  return { ...stories[0], lines, after, said: after('ROBOT DO '), errors, warnings };
}

export const SPANISH = {
  Characters: 'Inés',
  Story: 'Inés fue a la playa con su abuelo. // Una ola se llevó el cubo.',
  ...questionCells('¿Cómo se sintió Inés cuando perdió el cubo?', 'triste, feliz, enojada'),
};
export const CHINESE = {
  Level: '１',
  Characters: '小明、妈妈',
  Story: '小明和妈妈去公园放风筝，他跑得很快，风筝越飞越高，一直飞到了白云的旁边。大家都抬起头来看！／／风筝的线断了。',
  ...questionCells('风筝飞走了，小明感觉怎么样？', '难过，开心，生气'),
};
export const ARABIC = {
  Level: '١',
  Characters: 'سامي، ليلى',
  Story: 'ذهب سامي إلى الحديقة مع أخته ليلى. طارت طائرته الورقية عاليا! // انقطع الخيط، وضاعت الطائرة.',
  ...questionCells('ماذا ضاع في الحديقة؟', 'الطائرة الورقية، الكرة، القبعة'),
};
