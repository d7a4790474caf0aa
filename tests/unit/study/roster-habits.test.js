import { describe, expect, test } from 'vitest';
import { csvOf } from '../../support/content-files.js';
import { rosterLog } from '../../support/roster.js';

const TWO = { conditions: ['warm', 'neutral'] };
const idFile = (...ids) => csvOf([['participant', 'name'], ...ids.map((id) => [id, 'Kim'])]);
const allocations = (log) =>
  [...log.roster.children.values()].map((child) => `${child.cells.condition} ${child.allocatedBy}`);

describe('a word for "empty"', () => {
  const WORDS =
    'NA <NA> NaN nan NaT None NULL null N/A n/a #N/A #NV #N/D #N/B #Н/Д #SAKNAS! #NULL! (blank) (leer) . .a $SYSMIS NA_character_';
  test.each(WORDS.split(' '))('%s is empty in every column', async (word) => {
    const log = rosterLog();
    const headings = [
      'participant',
      'name',
      'guardian',
      'condition',
      'phase',
      'stratum',
      'level',
      'language',
      'prompts',
      'toy',
    ];
    const blank = headings.map(() => word);
    const told = await log.import(
      csvOf([headings, ['p1', 'Ada', 'Mum', 'warm'], blank.with(0, 'p2'), blank.with(0, 'NA')]),
    );
    expect([log.roster.setup.conditions, log.roster.setup.phases]).toEqual([['warm'], []]);
    expect([log.ids(), log.cellsOf('p2')]).toEqual([['p1', 'p2'], { condition: 'warm' }]);
    expect(told).toContain(`Read as empty: "${word}" in name`);
  });

  test('is no id', async () => {
    await expect(rosterLog().import('participant,name\nNA,Ada')).rejects.toThrow('Row 2: The participant is missing');
  });

  test('is not a child called Na or Nan, a grandmother, or an answer of the lab’s', async () => {
    const log = rosterLog();
    await log.import('participant,name,guardian,allergy,z\np1,Na,nan,none,-9\np2,Nan,mum,nuts,1\np3,Nat,dad,NA,2');
    expect(log.ids().map(log.cellsOf)).toEqual([
      { name: 'Na', guardian: 'nan', allergy: 'none', z: '-9' },
      { name: 'Nan', guardian: 'mum', allergy: 'nuts', z: '1' },
      { name: 'Nat', guardian: 'dad', z: '2' },
    ]);
  });

  test('is not a condition that the study lists, and is asked about where it could be one', async () => {
    const file = 'participant,condition\np1,None\np2,Praise';
    const log = rosterLog({ conditions: ['praise', 'none'] });
    await log.import(file);
    expect(allocations(log)).toEqual(['none hand', 'praise hand']);
    await expect(rosterLog().import(file)).rejects.toThrow('Row 2: "None" may be a condition');
  });

  test('leaves whole numbers as they were, though pandas then gives them a decimal', async () => {
    const log = rosterLog();
    await log.import('participant,condition,hold_level,prompts\np1,1.0,1.0,0.0\np2,2.0,,\np3,-99,,');
    expect([log.roster.setup.conditions, log.cellsOf('p1')]).toEqual([
      ['1', '2'],
      { condition: '1', hold_level: 'yes', prompts: 'no' },
    ]);
  });
});

describe('an id that a spreadsheet has rewritten', () => {
  const REWRITINGS = {
    144: ['144.0', '144,00', '1.44E+02'],
    100000: ['1e+05', '1,00E+05', '100,000', '100.000', '100 000', '100’000', '1,00,000', '100,000.00'],
    1234: ['1,234', '1.234,00'],
    123456: ['1.23E+05'],
    '1234567890123456789': ['1234567890123450000'],
    '007': ['7', '7.0'],
    '1.10': ['1.1'],
    '12E3': ['12000', '1.20E+04'],
    '3-12': [
      '12-Mar',
      'Mar-12',
      '03-Dec',
      '12. Mrz',
      '12-mars',
      '03-dic',
      '12.мар',
      '3月12日',
      '2026-03-12',
      '12/03/2026',
      '3/12/26',
      '2026-03-12 00:00:00',
      '46093',
    ],
    '12/3': ['12-Mar', '12.03.2026'],
    '3-45': ['Mar-45', '01/03/1945'],
    '2019-03': ['Mar-19'],
    MAR12: ['12-Mar', '2012-03-01'],
    SEPT2: ['2-Sep'],
    '1-2-3': ['01/02/2003', '2001-02-03'],
    '1:30': ['01:30:00'],
  };
  const pairs = Object.entries(REWRITINGS).flatMap(([id, forms]) => forms.map((form) => [id, form]));
  test.each(pairs)('%s as %s is refused, on the roster or in one file, whichever comes first', async (id, form) => {
    for (const [first, second] of [
      [id, form],
      [form, id],
    ]) {
      await expect(rosterLog().put(first).import(idFile(second))).rejects.toThrow(
        /in the study already. A spreadsheet/,
      );
      await expect(rosterLog().import(idFile(first, second))).rejects.toThrow(/^Row 3: .* in row 2. A spreadsheet/);
    }
  });

  test.each([
    ['1-2', '2-1', '1.2.3', '2.1.3', '12'],
    ['01.02.03', '02.01.03'],
    ['2024-01-02', '2024-02-01', '2025-01-02'],
    ['JAN-01', 'GEN-01', 'MAY1', 'MAI1'],
    ['1.1', '1.2', '11', '110', '1', '10', '100'],
    ['123456', '123457', '1E10', '10E9'],
    ['sub-01', 'sub-02', 'p1', '1'],
  ])('is not seen in %s beside %s', async (...ids) => {
    const log = rosterLog();
    expect([await log.import(idFile(...ids)), log.ids()]).toEqual(['', ids]);
  });

  test('does not bring a deleted child back', async () => {
    await expect(rosterLog().import(idFile('144.0'), { deleted: ['144'] })).rejects.toThrow('"144", who was deleted');
  });

  test('with no original is refused if digits are lost, and otherwise pointed out', async () => {
    await expect(rosterLog().import(idFile('1.23457E+11'))).rejects.toThrow('last digits are lost');
    expect(await rosterLog().import(idFile('12-Mar'))).toContain('as if a spreadsheet had rewritten it');
  });

  test('that is on the roster beside its original can still be updated', async () => {
    const log = rosterLog().make(['144', '144.0'].map((participant) => ({ kind: 'enrol', participant, cells: {} })));
    await log.import(idFile('144', '144.0'));
    expect(log.cellsOf('144.0')).toEqual({ name: 'Kim' });
  });
});

test.each([
  [
    'Qualtrics',
    'EndDate,participant,name\nEnd Date,Their code,What are they called?\n"{""ImportId"":""endDate""}","{""ImportId"":""QID4""}","{""ImportId"":""QID5""}"\n2026-05-01,c1,Ida\n2026-05-02,c2,Jo',
    'row 2 and row 3',
  ],
  [
    'Qualtrics, by its labels',
    'EndDate,Q1,Q2\nEnd Date,Participant ID,Name\n"{""ImportId"":""endDate""}",x,y\n2026-05-01,c1,Ida\n2026-05-02,c2,Jo',
    'row 3',
  ],
  [
    'Qualtrics for Excel',
    'EndDate,participant,name\nEnd Date,Kennung,Rufname\n2026-05-01,c1,Ida\n2026-05-02,c2,Jo',
    'row 2',
  ],
  ['REDCap', 'record_id,name,enrolment_complete\nRecord ID,Child’s name,Complete?\nc1,Ida,2\nc2,Jo,2', 'row 2'],
  [
    'SurveyMonkey',
    'Respondent ID,Participant,Name,Likes,\n,Open-Ended Response,Open-Ended Response,Cars,Kites\n91,c1,Ida,Cars,\n92,c2,Jo,,Kites',
    'row 2',
  ],
  ['SurveyMonkey, by its second row', 'Respondent ID,Your child,\n,Participant,Name\n91,c1,Ida\n92,c2,Jo', ''],
  [
    'Microsoft Forms',
    'ID,Start time,Completion time,Email,Name,Participant ID,Child name\n1,,,anonymous,Al Roe,c1,Ida\n2,,,anonymous,,c2,Jo',
    '',
  ],
  [
    'Google Forms, with a row of labels',
    'Timestamp,participant,name\n,Study code,First name\n01/05/2026 10:00:00,c1,Ida\n01/05/2026 10:05:00,c2,Jo',
    'row 2',
  ],
  ['write.csv', '"","participant","name"\n"4","c1","Ida"\n"9","c2","Jo"', ''],
  ['write.csv, twice over', '"","X","participant","name"\n"1",1,"c1","Ida"\n"2",2,"c2","Jo"', ''],
  ['write.csv, with ids as row names', '"","participant","name"\n"c1","c1","Ida"\n"c2","c2","Jo"', ''],
  ['write.table', '"participant","name"\n"1","c1","Ida"\n"2","c2","Jo"', ''],
  ['write.table, with spaces', '"name" "participant"\n"1" "Ida" "c1"\n"2" "Jo" "c2"', ''],
  ['write.table, with an empty last column', 'participant,name,level\n1,c1,Ida,\n2,c2,Jo,', ''],
  ['pandas', ',Unnamed: 0,participant,name\n0,0,c1,Ida\n1,1,c2,Jo', ''],
])('a file from %s gives its two children', async (_, file, skipped) => {
  const log = rosterLog();
  const told = await log.import(file);
  expect(log.ids().map((id) => `${id} ${log.cellsOf(id).name}`)).toEqual(['c1 Ida', 'c2 Jo']);
  expect(Object.keys(log.cellsOf('c1')).filter((column) => /^(x|unnamed_0)$/.test(column))).toEqual([]);
  expect(told).toMatch(skipped ? `: ${skipped}.` : /^$/);
});

test('a first row that may be headings is named, and one that is a child is kept', async () => {
  await expect(rosterLog().import('participant,name\nKennung des Kindes,Rufname\nc1,Ida')).rejects.toThrow(
    /^Row 2: .*row of headings/,
  );
  const log = rosterLog();
  await log.import('participant,name\npilot,Ida\nc1,Jo');
  expect(log.ids()).toEqual(['pilot', 'c1']);
  await expect(rosterLog().import('participant,name\n1,Lee, Sam\n2,Roe, Al')).rejects.toThrow('under no heading');
});

describe('the lab’s own allocation', () => {
  test.each(['group', 'Arm', 'Bedingung', 'robot style'])('is used under the heading %s', async (heading) => {
    const log = rosterLog(TWO);
    const told = await log.import(`participant,${heading}\np1,Warm\np2,warm\np3,warm\np4,NA`);
    expect(allocations(log)).toEqual(['warm hand', 'warm hand', 'warm hand', 'neutral blocks']);
    expect(told).toContain('used as the allocation');
  });

  test('fills the gaps in a condition column, unless the two disagree', async () => {
    const [log, crossed] = [rosterLog(TWO), rosterLog(TWO)];
    await log.import('participant,condition,group\np1,warm,warm\np2,,warm');
    await crossed.import('participant,condition,second\np1,warm,neutral\np2,,warm');
    expect([allocations(log)[1], allocations(crossed)[1]]).toEqual(['warm hand', expect.stringContaining('blocks')]);
  });

  test.each([
    [TWO, 'participant,group\np1,warm\np2,neutral\np3,nuetral', 'but for "nuetral" in row 4'],
    [TWO, 'participant,arm\np1,A\np2,B', 'Is the column arm the allocation?'],
    [TWO, 'participant,first,second\np1,warm,neutral', 'first and second each hold conditions'],
    [{ conditions: ['1', '2'] }, 'participant,visits\np1,1\np2,2', 'Is the column visits the allocation?'],
  ])('is asked about when in doubt (%#)', async (plan, file, question) => {
    await expect(rosterLog(plan).import(file)).rejects.toThrow(question);
  });

  test('is not looked for in a doubtful column beside an empty condition column', async () => {
    const log = rosterLog({ conditions: ['1', '2'] });
    await log.import('participant,visits,condition\np1,1,');
    expect(log.roster.children.get('p1')).toMatchObject({ allocatedBy: 'blocks', cells: { visits: '1' } });
  });
});

test('an id that is a roster child’s name is refused, and one that holds the child’s own is pointed out', async () => {
  const log = rosterLog().put('c09', { name: 'Zoë Roe' });
  expect(() => log.put('zoe')).toThrow('Did you mean c09?');
  expect(await log.import('participant,name\nida7,Ida')).toContain('Row 2: The id holds the child’s name');
});

describe('a placeholder', () => {
  test.each([
    '?',
    '???',
    '--',
    '…',
    'TBD',
    'tbc',
    'T.B.A.',
    'to be confirmed',
    'not yet assigned',
    'pending',
    'unknown',
  ])('%s is no condition', async (word) => {
    const log = rosterLog();
    const told = await log.import(`participant,condition\np1,warm\np2,neutral\np3,${word}`);
    expect([log.roster.setup.conditions, allocations(log)[2]]).toEqual([
      TWO.conditions,
      expect.stringMatching(/blocks/),
    ]);
    expect(told).toContain(`Read as empty: "${word}" in condition`);
  });

  test('is no name or phase, but stays in the lab’s columns and as a listed condition', async () => {
    const log = rosterLog({ conditions: ['known', 'unknown'] });
    await log.import('participant,name,guardian,phase,stratum,condition,hand\np1,TBD,?,tbc,unknown,unknown,?');
    expect(log.cellsOf('p1')).toEqual({ stratum: 'unknown', condition: 'unknown', hand: '?' });
  });

  test.each([
    ['withdrawn', 'Row 3: "withdrawn" may be a condition'],
    ['warm?', '"warm" and "warm?" look alike'],
  ])('that may mean more, as %s does, is asked about', async (word, question) => {
    await expect(rosterLog().import(`participant,condition\np1,warm\np2,${word}`)).rejects.toThrow(question);
  });
});

describe('an ID that may only count the rows', () => {
  const forms = (id, code) =>
    `${id},Start time,Completion time,Email,Name,${code},Child name\n1,,,,Al Roe,c1,Ida\n2,,,,Bo Lee,c2,Jo`;

  test('is asked about in a survey’s export, and either answer works', async () => {
    await expect(rosterLog().import(forms('ID', 'Their code'))).rejects.toThrow('"ID" or "Their code"');
    const [byCode, byCount] = [rosterLog(), rosterLog()];
    await byCode.import(forms('ID', 'participant'));
    await byCount.import(forms('participant', 'Their code'));
    expect([byCode.ids(), byCount.ids(), byCount.cellsOf('1').name]).toEqual([['c1', 'c2'], ['1', '2'], 'Ida']);
  });

  test.each([
    ['id,name,Kennung\n1,Ida,c1\n2,Jo,c2', /"id" was used.*"Kennung"/],
    ['record_id,name,Study code\n1,Ida,104\n2,Jo,107', /"record_id" was used.*"Study code"/],
    ['ID,Start time,Child name\n1,,Ida\n2,,Jo', /"ID" was used/],
    ['id,name,age,post code\n1,Ida,5,1000\n2,Jo,6,2000', /^$/],
  ])('is otherwise used, and named if there is doubt (%#)', async (file, told) => {
    const log = rosterLog();
    expect([await log.import(file), log.ids()]).toEqual([expect.stringMatching(told), ['1', '2']]);
  });
});

describe('an allocation in other words than the conditions', () => {
  test.each([
    ['treatment group', 'W', 'N'],
    ['treatment group', '1', '2'],
    ['Gruppe', 'w', 'neut.'],
    ['group', '1 = warm', '2 = neutral'],
  ])('is asked about under %s, as %s and %s', async (heading, first, second) => {
    const importing = rosterLog(TWO).import(`participant,${heading}\np1,${first}\np2,${second}`);
    await expect(importing).rejects.toThrow(/Is the column \w+ the allocation\?/);
  });

  test.each([
    ['age group', '4-6', '7-9'],
    ['class group', 'N', 'R'],
    ['wing', 'W', 'N'],
  ])('is only pointed out under %s, as %s and %s', async (heading, first, second) => {
    const told = await rosterLog(TWO).import(`participant,${heading}\np1,${first}\np2,${second}`);
    expect(told).toContain('not used as the allocation');
  });
});

describe('a row under the children', () => {
  const above = 'participant,name,age\nc1,Ida,5\nc2,Jo,6\n';

  test.each([
    'END OF FILE,,',
    'Total children,2,',
    'Total,,11\nNote: ages are in years,,',
    'N = 2,,',
    'Gesamt:,,11',
    '* moved school,,',
    'Notes,ask the school,',
  ])('such as %s is skipped, and named', async (footer) => {
    const log = rosterLog();
    expect([await log.import(above + footer), log.ids()]).toEqual([expect.stringContaining('row 4'), ['c1', 'c2']]);
  });

  test('is skipped when its words are beside an empty id', async () => {
    const log = rosterLog();
    await log.import('Event Index,participant\n1,c1\nEND OF FILE,');
    expect(log.ids()).toEqual(['c1']);
  });

  test.each(['Ask the school first,,', 'Second class,,\nc3,Uma,5'])('such as %s is asked about', async (rows) => {
    await expect(rosterLog().import(above + rows)).rejects.toThrow(/^Row 4: It looks like a note/);
  });

  test.each(['pilot child,Uma,5', 'pilot,,', 'total3,Uma,5', 'N2,,'])('such as %s is a child', async (row) => {
    const log = rosterLog();
    expect([await log.import(above + row), log.ids().length]).toEqual(['', 3]);
  });
});

test('a heading that is only a symbol is named, unless its column is empty', async () => {
  for (const symbol of ['%', '〒'])
    await expect(rosterLog().import(`participant,${symbol}\np1,55`)).rejects.toThrow(
      `Row 1: The heading "${symbol}" needs a letter or a digit.`,
    );
  await expect(rosterLog().import('participant,score,score %\np1,5,50')).rejects.toThrow('"score" and "score %"');
  expect(await rosterLog().import('participant,%\np1,')).toBe('');
});
