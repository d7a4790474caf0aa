import { parseHTML } from 'linkedom';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { everySeriesOf } from '../../../src/platform/analysis/series.ts';
import { caseGraph } from '../../../src/platform/results/case-graph.ts';
import { panelsOf, phaseLinesOf } from '../../../src/platform/results/panels.ts';
import { reportOf } from '../../../src/platform/results/report.ts';
import { easyAndHard, thenAndNow } from '../../../src/platform/results/report-facts.ts';
import { reportFiles } from '../../../src/platform/results/report-files.ts';
import { timeAxisOf } from '../../../src/platform/results/time-axis.ts';
import {
  DAY_MS,
  FIRST_DAY,
  MULTIPLE_BASELINE,
  outline,
  plannedOutlines,
  rosterWith,
  taught,
  trial,
} from '../../support/outlines.js';

const page = parseHTML('<html></html>').document;
const ROSTER = rosterWith('multiple-baseline', {
  p01: { cells: { name: 'Samira', condition: 'robot', say_again: 'yes' } },
});
const seriesFor = (outlines, outcome) => everySeriesOf(outlines, ROSTER, outcome);

/** Reads the file as strict XML, as a drawing program does. */
function drawn(series, options) {
  const { svg } = caseGraph(page, series, { axis: 'sessions', ...options });
  const [parser, texts, tags] = [new SaxesParser({ xmlns: true }), [], []];
  parser.on('text', (text) => texts.push(text));
  parser.on('opentag', ({ name, attributes }) => tags.push({ name, path: attributes.d?.value }));
  parser.write(svg).close();
  return { svg, texts, tags };
}

describe('the graph', () => {
  test('has a dot for each session, ids and no names, and each phase’s name once', () => {
    const { svg, texts, tags } = drawn(seriesFor(MULTIPLE_BASELINE));
    const inLegend = 1;
    expect(tags.filter(({ name }) => name === 'circle')).toHaveLength(MULTIPLE_BASELINE.length + inLegend);
    const named = ['Baseline', 'Teaching', 'Follow-up', 'p01', 'p02', 'p03', 'Criterion (80%)'];
    expect(texts.filter((text) => named.includes(text))).toEqual(named);
    expect(svg).not.toMatch(/Samira|Prompted|Simulated|NaN|<style/);
  });

  test('joins no points across a change of phase', () => {
    const outlines = plannedOutlines('p01', { baseline: [1, 2, 3, 4, 5], teaching: [6, 7, 8] });
    const lines = drawn(seriesFor(outlines)).tags.filter(({ path }) => path?.includes('L'));
    const phaseLine = 2;
    expect(lines.map(({ path }) => path.split('L').length)).toEqual([phaseLine, 5, 3]);
  });

  test('has prompted beside independent where there were prompts, and the mark of a pilot', () => {
    expect(drawn(seriesFor(MULTIPLE_BASELINE, 'taught'), { isSimulated: true }).texts).toEqual(
      expect.arrayContaining(['Independent', 'Prompted', 'Simulated data: no real child took part']),
    );
  });

  test('steps each phase line down through the children who have reached it', () => {
    const series = seriesFor(MULTIPLE_BASELINE);
    const lines = phaseLinesOf(panelsOf(series, timeAxisOf('sessions', series), 0, 100));
    expect(lines.map((corners) => [...new Set(corners.map(([x]) => x))])).toEqual([
      [6.5, 9.5, 12.5],
      [13.5, 15.5],
    ]);
  });

  test('lays dates by the calendar, with two sessions of one day side by side', () => {
    const dates = [FIRST_DAY, FIRST_DAY + 60_000, FIRST_DAY + 14 * DAY_MS];
    const [series] = seriesFor(dates.map((began, at) => outline('p01', at + 1, [trial(1, 2)], { began })));
    const axis = timeAxisOf('dates', [series]);
    const places = series.segments[0].points.map(axis.placesFor(series));
    expect(places.map((place) => place - axis.ticks[0])).toEqual([-0.25, 0.25, 14]);
    expect([axis.labelOf(axis.ticks[0]), axis.title]).toEqual(['2 Mar', 'Date (2026)']);
  });

  test('marks a session that no sitting played to its end', () => {
    const sittings = ['stopped', 'finished'].map((ending, at) =>
      outline('p01', 1, [trial(1, 2)], { ending, sitting: at + 1 }),
    );
    const whole = drawn(seriesFor([...sittings, outline('p01', 2, [trial(1, 4)])]));
    const cut = drawn(seriesFor([...sittings, outline('p01', 2, [trial(1, 4)], { ending: 'stopped' })]));
    const shapesIn = ({ tags }) => tags.filter(({ path }) => path?.endsWith('Z')).length;
    expect([shapesIn(whole), shapesIn(cut)]).toEqual([0, 2]);
    expect(whole.svg).not.toMatch(/not finished/i);
    expect(cut.texts).toContain('Not finished');
    expect(cut.svg).toContain('50%, 25% (not finished).');
  });

  test('gives a phase that is too narrow for its name a letter, with a key', () => {
    const outlines = plannedOutlines('p01', { baseline: [1, 2], teaching: [6], 'follow-up': [8] });
    outlines[3].began += 90 * DAY_MS;
    const { texts } = drawn(seriesFor(outlines), { axis: 'dates' });
    expect(texts.join()).not.toContain('…');
    expect(texts).toEqual(expect.arrayContaining(['Baseline', 'a', 'Follow-up', 'a: Teaching']));
  });

  test('keeps an odd id as text', () => {
    const { tags, texts } = drawn(seriesFor([outline('<b>&\u00a0"\u0001', 1, [trial(1, 2)])]));
    expect(tags.map(({ name }) => name)).not.toContain('b');
    expect(texts).toContain('<b>&\u00a0" ');
  });

  test('says so when there is nothing to draw', () => {
    for (const series of [[], seriesFor([outline('p01', 1, [])])])
      expect(drawn(series).texts).toContain('There are no scored questions to draw yet.');
  });

  test('has a panel for each of 40 children', () => {
    const outlines = Array.from({ length: 40 }, (_, at) => plannedOutlines(`c${at}`, { baseline: [1], teaching: [5] }));
    expect(drawn(seriesFor(outlines.flat())).texts.filter((text) => /^c\d+$/.test(text))).toHaveLength(40);
  });
});

describe('the report', () => {
  function report(choices, outlines = MULTIPLE_BASELINE, roster = ROSTER) {
    const html = reportOf(page, outlines, roster, {
      participant: 'p01',
      outcome: 'probe',
      axis: 'sessions',
      hasName: false,
      ...choices,
    });
    const { document } = parseHTML(html);
    return { html, document, text: document.querySelector('main').textContent.replace(/\s+/g, ' ') };
  }

  test('has the goal, dates, graph, then and now, supports and comment, of that child alone', () => {
    const { html, text, document } = report({ comment: 'A good month.' });
    expect(text).toMatch(/14 sessions, 2 ?– ?15 March 2026.*To tell how other people feel/);
    expect(text).toMatch(/At the start About 3 in 10.*8 of 30 questions.*Now 8 in 10.*8 of 10 questions/);
    expect(text).toMatch(/help that points to the right answer and a button to hear a question again.*A good month/);
    expect(text).toContain('the test questions about new faces, which come with no help');
    expect(text).toContain('It cannot say what caused a change, and it is not a diagnosis.');
    expect(document.querySelectorAll('svg circle')).toHaveLength(15);
    expect(html).not.toMatch(/Samira|p02|robot|child’s name|Simulated/);
  });

  test.each([
    [3, 4, '3 of 4', 3],
    [4, 5, '4 of 5', 4],
    [23, 30, '23 of 30', 7],
    [29, 30, '29 of 30', 9],
    [25, 30, 'About 8 in 10', 8],
  ])('gives %i right of %i as “%s”, beside an aim of 80 percent', (right, scored, words, dots) => {
    const outlines = plannedOutlines('p01', { baseline: [1], teaching: [1] });
    outlines[1].trials = [trial(right, scored)];
    const now = report({ outcome: 'probe' }, outlines).document.querySelectorAll('.box')[1];
    expect([now.querySelector('strong').textContent, now.querySelectorAll('.right').length]).toEqual([words, dots]);
  });

  test('leaves prompted questions out of what is easy and hard', () => {
    const trials = [taught(3, 8, { prompted: 5 }), taught(2, 4, { feeling: 'sad', prompted: 2 })];
    expect(easyAndHard([outline('p01', 1, trials)])).toMatchObject({ easy: [{ right: 3, scored: 3 }], hard: [] });
  });

  test('says so when it carries the name, or is of a pilot', () => {
    expect(report({ hasName: true }).text).toMatch(/Progress report for Samira.*has the child’s name on it/);
    expect(report({}, MULTIPLE_BASELINE, { ...ROSTER, isSimulated: true }).text).toContain('Simulated data');
  });

  test('keeps what users wrote as text', () => {
    const markup = '<img src=x> &amp; </title>';
    const roster = rosterWith('multiple-baseline', { p01: { cells: { name: markup }, plan: { feelings: [markup] } } });
    roster.setup.name = markup;
    Object.assign(roster.plans[0].plan, { goal: markup }).phases[0].name = markup;
    const outlines = MULTIPLE_BASELINE.map((each) => ({ ...each, trials: [trial(9, 9, { feeling: markup })] }));
    const { html, text } = report({ hasName: true, comment: markup }, outlines, roster);
    expect(html).not.toContain('<img');
    expect(text).toContain(`Our comment${markup}`);
  });

  test('is made for a child with no sessions', () => {
    const { text } = report({}, []);
    expect(text).toMatch(/No sessions yet.*too few sessions to compare/);
    expect(text).not.toMatch(/NaN|undefined/);
  });

  test('compares sessions that do not overlap', () => {
    const sessionsOf = (rights) =>
      thenAndNow(seriesFor(plannedOutlines('p01', { baseline: rights }))[0])?.map((points) =>
        points.map(({ session }) => session),
      );
    expect(sessionsOf([1])).toBeUndefined();
    expect(sessionsOf([1, 2, 3])).toEqual([[1], [3]]);
    expect(sessionsOf([1, 2, 3, 4, 5, 6, 7])).toEqual([
      [1, 2, 3],
      [5, 6, 7],
    ]);
  });

  test('finds what is easy and hard in the latest sessions, where there are enough questions', () => {
    const old = outline('p01', 1, [trial(0, 50)]);
    const recent = [2, 3, 4, 5, 6].map((session) =>
      outline('p01', session, [trial(1, 1), taught(0, 1, { feeling: undefined })]),
    );
    recent[0].trials.push(trial(0, 2, { feeling: 'sad' }), trial(7, 10, { feeling: 'mad' }));
    expect(easyAndHard([old, ...recent])).toMatchObject({
      easy: [{ name: 'Telling when someone is happy', right: 5, scored: 5 }],
      hard: [{ name: 'Questions about what happened in a story', right: 0 }],
    });
  });

  test('has a file of its own, whatever the id', () => {
    const ids = ['a/b', 'a_b', '../up', 'P1', 'p1', 'con', 'Zoë 2', 'x'.repeat(300)];
    const files = reportFiles(ids);
    expect(ids.map((id) => files.get(id))).toEqual([
      'a_b~2.html',
      'a_b.html',
      '_._up.html',
      'P1.html',
      'p1~2.html',
      '_con.html',
      'Zoë 2.html',
      `${'x'.repeat(60)}.html`,
    ]);
  });
});
