import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { odsOf, pngOf, xlsxOf } from '../../support/content-files.js';
import { checkOf, gameOf } from '../../support/content-rig.js';

const TEMPLATE = readFileSync(new URL('../../../public/templates/Questionnaire-Example.csv', import.meta.url), 'utf8');
const HEADER = 'Id,Wording,Kind,Options,Labels,Language\n';
const script = (text) => ({ 'scripts/session-general.txt': text });
const materialOf = ({ calls }) => [...calls.values()][0].material;
const photos = (...names) => Object.fromEntries(names.map((name) => [`photos/${name}`, pngOf([200, 150, 100])]));

describe('a questionnaire', () => {
  test.each([
    ['questionnaires/q.csv', TEMPLATE],
    ['q.csv', TEMPLATE],
    ['stories/Q.csv', 'My rating\n\nkind;ID;Wording;Options\nＳcale.;fun;"Fun, or not?";Yes, maybe, no\n'],
  ])('in %s is played by the check, and is neither a story nor an unread file', async (path, text) => {
    const report = await checkOf({ ...script('ASK q\nPROBE 11'), [path]: text });
    expect(report).toMatchObject({ problems: [], usesBundledStories: true, played: { sessions: 3 } });
  });

  test.each([
    ['xlsx', xlsxOf],
    ['ods', odsOf],
  ])('is read from an .%s workbook, past a sheet of notes', async (ending, write) => {
    const rows = [
      ['Id', 'Wording', 'Kind', 'Options'],
      ['1', 'Fun?', 'scale', 'faces'],
      ['2', 'Hard?', 'slider', ''],
    ];
    const asking = (Items) =>
      gameOf({ ...script('ASK q'), [`q.${ending}`]: write({ Notes: [['Ask these last.']], Items }) });
    expect(materialOf(await asking(rows.slice(0, 2)))).toMatchObject([{ id: '1', wording: 'Fun?', options: 'faces' }]);
    const { errors } = await asking(rows);
    expect(errors).toEqual([expect.stringContaining(`q.${ending}, sheet Items, cell C3: "slider" is not a kind`)]);
  });

  test.each([
    [',Fun?,scale,faces', 'A2: This item has no id'],
    ['a,,scale,faces', 'B2: This item has no wording'],
    ['a,#REF!,scale,faces', 'B2: This cell shows the error #REF!'],
    ['a,Fun?,scael,faces', 'C2: "scael" is not a kind of item. Use one of choice'],
    ['a,Fun?,scale,facs', 'D2: An item needs from 2 to 7 options, and this has 1. Did you mean faces?'],
    ['a,Fun?,choice,"a, b, c, d, e, f, g, h"', 'D2: An item needs from 2 to 7 options, and this has 8'],
    ['a,Fun?,choice,"Tea, tea"', 'D2: "tea" is among the options twice'],
    ['a,Fun?,choice,"cat.svg, yak.png"', 'D2: The picture "yak.png" is missing'],
    ['a,Fun?,order,faces', 'D2: A scale cannot be put in order'],
    ['a,Play?,assent,faces', 'D2: An assent item is always answered yes or no'],
    ['a,Fun?,scale,faces,"No, Yes"', 'E2: There are 5 options, and labels for 2'],
    ['a,Fun?,scale,faces,,Spanesh', 'F2: '],
    ['a,Fun?,scale,faces,,,more', 'G2: This cell has no heading'],
    ['a,Fun?,scale,faces\na,Hard?,scale,faces', 'A3: Row 2 has the id "a" too'],
  ])('with the row %s is refused before play', async (rows, message) => {
    const { errors } = await gameOf({ ...script('ASK q'), 'questionnaires/q.csv': HEADER + rows });
    expect(errors).toEqual([expect.stringContaining(`questionnaires/q.csv, cell ${message}`)]);
  });

  test.each([
    [{}, 'line 1: There is no questionnaire named "rating". Put its spreadsheet in questionnaires/.'],
    [{ 'questionnaires/ratin.csv': TEMPLATE }, 'Did you mean ratin?'],
    [{ 'questionnaires/rating.xls': 'x' }, 'rating.xls is not read. Save it as .xlsx'],
    [{ 'rating.csv': TEMPLATE, 'questionnaires/rating.csv': TEMPLATE }, 'have this name. Remove one'],
    [{ 'rating.csv': 'Id,Wordng,Kind\na,b,assent' }, 'cell B1: No column is headed Wording. Is "Wordng" meant to be?'],
    [{ 'rating.csv': 'a,b\n1,2' }, 'No row has the headings Id, Wording, Kind'],
    [{ 'rating.csv': HEADER }, 'It has no item'],
    [{ 'rating.csv': HEADER + 'a,Play?,assent\n'.repeat(301) }, 'past the limit of 300 rows'],
    [{ 'questionnaires/rating.csv': 'x'.repeat(6e6) }, 'past the limit of 5 MB'],
  ])('that cannot be found or read says why (%#)', async (files, message) => {
    expect((await gameOf({ ...script('ASK rating'), ...files })).errors).toEqual([expect.stringContaining(message)]);
  });

  test('that no script asks has its faults named as warnings, and only once as errors when one does', async () => {
    const files = { 'questionnaires/q.csv': `${HEADER}a,,scale,faces` };
    const fault = expect.stringContaining('questionnaires/q.csv, cell B2: This item has no wording');
    expect(await checkOf({ ...script('ROBOT DO Hello.'), ...files })).toMatchObject({ errors: [], warnings: [fault] });
    expect(await checkOf({ ...script('ASK q'), ...files })).toMatchObject({ errors: [fault], warnings: [] });
  });
});

describe('a probe folder', () => {
  test('is labelled by names or subfolders, in any bundled language', async () => {
    const files = photos('Sam_sad_2.png', 'ana-triste.png', 'Fröhlich/IMG_1.png', 'li/生气.png');
    const game = await gameOf({ ...script('PROBE 6 photos'), ...files });
    expect(
      materialOf(game)
        .map(({ model, name }) => `${model}: ${name}`)
        .sort(),
    ).toEqual(['ana: ana-triste_sad', 'img 1: IMG_1_happy', 'li: 生气_mad', 'sam: Sam_sad_2_sad']);
    expect((await checkOf({ ...script('PROBE 6 photos'), ...files })).problems).toEqual([]);
  });

  test.each([
    [[], 'line 1: The probe folder "photos" is missing'],
    [['a_happy.png', 'a_calm.png', 'a_sad.png'], 'too few photos: 3 labelled photos, of calm, happy, sad'],
    [['a_happy.png', 'a_mad.png', 'a_sad.png', 'a_scard.png'], 'a_scard.png: This probe photo names no feeling. Did'],
    [['a_happy.png', 'a_mad.png', 'a_sad.png', 'sad/b_mad.png'], 'is labelled both sad and mad'],
  ])('with %j is refused before play', async (names, message) => {
    const { errors } = await gameOf({ ...script('PROBE 6 photos'), ...photos(...names) });
    expect(errors).toEqual([expect.stringContaining(message)]);
  });
});

test.each([
  [script('PROBE 0'), 'from 1 to 200 trials'],
  [script('OPAL DISABLE_TOUCH\nPROBE 1'), 'line 2: A child cannot answer here, as touch is disabled'],
  [{ 'scripts/story-kite-1.txt': 'ROBOT DO Hi.\nPROBE 2' }, 'Move this line to the session’s script'],
  [{ ...script('PROBE 1'), 'language-en.txt': 'probe question: Touch it.' }, 'line with {feeling} in it'],
])('the check names a line that cannot play (%#)', async (files, message) => {
  expect((await checkOf(files)).errors).toContainEqual(expect.stringContaining(message));
});
