import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languagesInUse, languagesOf, privateCells, profileOf } from '../../../src/platform/study/child-profile.ts';
import { foldRoster } from '../../../src/platform/study/fold-roster.ts';
import { meanWithInterval } from '../../../src/platform/study/group-means.ts';
import { fillPlaceholders, hideNames, hideOtherNames } from '../../../src/platform/study/names.ts';
import { nearMatch } from '../../../src/platform/study/near-match.ts';
import { publicRoster } from '../../../src/platform/study/public-roster.ts';
import { setupEdit } from '../../../src/platform/study/roster-edits.ts';
import { rosterLog, STUDY } from '../../support/roster.js';

const TWO = { conditions: ['warm', 'neutral'] };
const conditionsOf = (log, stratum) =>
  [...log.roster.children.values()]
    .filter(({ cells }) => cells.stratum === stratum)
    .map(({ cells }) => cells.condition);
const lead = (conditions) => Math.abs(conditions.filter((each) => each === 'warm').length * 2 - conditions.length);
const noticesOf = (changes) => foldRoster(STUDY, changes).notices.map(({ text }) => text);

describe('allocation', () => {
  test('is even after every whole block, in each stratum, whatever the seed', () => {
    const strata = fc.array(fc.constantFrom('young', 'old', undefined), { maxLength: 30 });
    const property = fc.property(fc.string(), strata, (seed, arrivals) => {
      const log = rosterLog({ ...TWO, seed });
      for (const [index, stratum] of arrivals.entries()) {
        log.put(`p${index}`, stratum ? { stratum } : {});
        const group = conditionsOf(log, stratum);
        expect(lead(group)).toBeLessThanOrEqual(group.length % 4 === 0 ? 0 : 2);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('follows its seed', () => {
    const orderFor = (seed) => {
      const log = rosterLog({ ...TWO, seed });
      for (let index = 0; index < 16; index += 1) log.put(`p${index}`);
      return conditionsOf(log);
    };
    expect(orderFor('a')).toEqual(orderFor('a'));
    expect(orderFor('a')).not.toEqual(orderFor('b'));
  });

  test('by two offline tablets is noticed, stands, and is made up for', () => {
    const log = rosterLog(TWO);
    const [amber, blue] = [log.offlineCopy(), log.offlineCopy()];
    for (const id of ['a1', 'a2', 'a3']) amber.put(id, {}, 'Amber');
    for (const id of ['b1', 'b2', 'b3']) blue.put(id, {}, 'Blue');
    log.changes = [...amber.changes, ...blue.changes];
    expect(noticesOf(log.changes)[0]).toMatch(/a1 \(on Amber\) and b1 \(on Blue\).*may be uneven/);
    expect(conditionsOf(log)).toEqual([...conditionsOf(amber), ...conditionsOf(blue)]);
    expect(lead(conditionsOf(log))).toBe(2);
    expect(lead(conditionsOf(log.put('c1').put('c2')))).toBe(0);
  });

  test('never changes silently', () => {
    const log = rosterLog(TWO).put('p1', { condition: 'warm' });
    const twin = rosterLog(TWO).put('p1', { condition: 'neutral', name: 'Other' }, 'Blue').changes.at(-1);
    expect(noticesOf([...log.changes, twin])).toEqual([expect.stringContaining('The first allocation, warm, stands')]);
    expect(foldRoster(STUDY, [...log.changes, twin]).children.get('p1').cells).toEqual({ condition: 'warm' });
    expect(() => log.put('p1', { condition: 'neutral' })).toThrow('is in warm, not neutral');
    expect(log.put('p1', { condition: '' }).cellsOf('p1').condition).toBe('warm');
    expect(() => setupEdit(log.roster, { conditions: ['neutral'] })).toThrow('p1 is in the condition "warm"');

    log.put('p1', { condition: 'neutral' }, 'console', { mayReallocate: true });
    expect(noticesOf(log.changes)).toEqual(['p1 was moved from warm to neutral by console.']);
    log.make([{ kind: 'edit', participant: 'p1', cells: { condition: 'warm' }, wasCondition: '' }], 'Blue');
    expect([log.cellsOf('p1').condition, noticesOf(log.changes)[1]]).toEqual([
      'neutral',
      expect.stringContaining('They stay in neutral'),
    ]);
    log.make(log.roster.notices.map(({ id }) => ({ kind: 'seen', notice: id })));
    expect(noticesOf(log.changes)).toEqual([]);
  });
});

test.each([
  ['p01', 'P01'],
  ['p 1', 'P01'],
  ['Ｐ－００１', 'P01'],
  ['7', '007'],
  ['zoe', 'Zoé'],
  ['P01', undefined],
  ['P02', undefined],
  ['P10', undefined],
  ['1-12', undefined],
])('%s is a near match of %s', (typed, match) => {
  expect(nearMatch(typed, ['P01', '007', 'Zoé', '11-2'])).toBe(match);
});

describe('names', () => {
  const log = rosterLog().put('p1', {
    name: 'Sam Lee',
    guardian: 'your dad',
    surname: 'Lee',
    mascot: 'Sam junior',
    toy: 'train',
  });

  test('reach neither the nodes nor an export, in whichever column they stand', () => {
    const { profile, names } = profileOf(log.roster, 'p1');
    const line = fillPlaceholders('[Name], [surname], [mascot], [toy] and [Guardian]', profile.values);
    expect(line).toBe('[child-name], [surname], [mascot], train and [guardian-name]');
    expect(fillPlaceholders(line, names)).toBe('Sam Lee, Lee, Sam junior, train and your dad');
    expect(JSON.stringify(profile)).not.toMatch(/Sam|Lee|dad/);
    expect([...publicRoster(log.roster).children.get('p1').cells]).toEqual([['toy', 'train']]);
  });

  test.each([
    ['sam was tired, and Sam Lee’s toy broke', '[child-name] was tired, and [child-name]’s toy broke'],
    ['Same as your dad said', 'Same as [guardian-name] said'],
    ['your turn', 'your turn'],
  ])('are taken out of %j', (typed, kept) => {
    expect(hideNames(typed, profileOf(log.roster, 'p1').names)).toBe(kept);
  });

  test('of a sibling or another child are kept out of a note, and its other words stay', () => {
    const log = rosterLog()
      .put('p1', { name: 'Quen', sibling: 'Oswin, Ida Lee', notes: 'Likes trains' })
      .put('p2', { name: 'Will', guardian: 'your dad' });
    expect(hideOtherNames('Oswin, Ida and Will will come. Likes dad.', privateCells(log.roster))).toBe(
      '[someone], [someone] and [someone] will come. Likes dad.',
    );
  });

  test.each([
    ['Zoë', 'Zoe sat, zoe’s mum came, ZOË and Zoe\u0308 laughed', 'X sat, X’s mum came, X and X laughed'],
    ['Lucia', 'Lucía está aquí', 'X está aquí'],
    ['Łukasz Søren', 'lukasz, Soren', 'X, X'],
    ['Benedict', 'benedicts hand, Benedictine', 'Xs hand, Benedictine'],
    ['Ye', 'yes, said Ye', 'yes, said X'],
    ['रमा', 'रम रमा', 'रम X'],
  ])('such as %s are found as people really type them', (name, typed, kept) => {
    expect(hideNames(typed, { 'child-name': name })).toBe(kept.replaceAll('X', '[child-name]'));
  });

  test('of another child are found without their accents, but a story keeps its own spelling', () => {
    expect(hideOtherNames('Zoe and Renés dog', ['Zoë', 'Rene'])).toBe('[someone] and [someone]s dog');
    expect(hideNames('René met Rene', { 'child-name': 'Rene' }, { matchCase: true })).toBe('René met [child-name]');
  });

  test('of another child are found in capitals, and when the roster has them in capitals', () => {
    const hidden = hideOtherNames('ZOE, ZOË and Lena will see WILL', ['Zoë', 'LENA', 'Will']);
    expect(hidden).toBe('[someone], [someone] and [someone] will see [someone]');
  });

  test('are text, in any script', () => {
    expect(hideNames('小明很累', { 'child-name': '小明' })).toBe('[child-name]很累');
    expect(hideNames('A(b* and Ab', { 'child-name': 'A(b*' })).toBe('[child-name] and Ab');
    expect(fillPlaceholders('[child-name] [constructor]', { 'child-name': '$& <b>' })).toBe('$& <b> [constructor]');
  });
});

test('a group’s interval is Student’s', () => {
  expect(meanWithInterval([0.2, 0.5, 0.8]).interval).toEqual([expect.closeTo(-0.2452, 3), expect.closeTo(1.2452, 3)]);
  const twenty = Array.from({ length: 20 }, (_, index) => index + 1);
  expect(meanWithInterval(twenty).interval).toEqual([expect.closeTo(7.7312, 2), expect.closeTo(13.2688, 2)]);
  expect(meanWithInterval([1])).toEqual({ children: 1, mean: 1 });
});

describe('the study’s language', () => {
  function inSpanish() {
    const log = rosterLog(TWO).put('p1').put('p2', { language: 'French' });
    return log.make([setupEdit(log.roster, { language: 'Español' })]);
  }

  test('is that of each child who names none, unless the tablet sets another', () => {
    const { roster } = inSpanish();
    expect([languagesOf(roster, 'p1'), languagesOf(roster, 'p2'), languagesOf(roster, 'p1', 'German')]).toEqual([
      { language: 'es', studyLanguage: 'es' },
      { language: 'fr', studyLanguage: 'es' },
      { language: 'de', studyLanguage: 'de' },
    ]);
    expect(languagesInUse(roster)).toEqual(['es', 'fr']);
  });

  test('outlasts other changes to the plan, can be cleared, and is refused with a slip in it', () => {
    const log = inSpanish();
    const after = (changes) => languagesOf(log.make([setupEdit(log.roster, changes)]).roster, 'p1').language;
    expect([after({ name: 'Kites' }), after({ language: '' })]).toEqual(['es', undefined]);
    expect(() => after({ language: 'Spansh' })).toThrow('Did you mean Spanish?');
  });
});
