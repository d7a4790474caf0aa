import { expect, it } from 'vitest';
import { opalCommand } from '../../../src/core/messages/parse-command.ts';
import { apply } from '../../../src/core/stage/apply.ts';
import { hitTest } from '../../../src/core/stage/hit-test.ts';
import { NO_SHAPES } from '../../../src/core/stage/outline.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { bookNamed } from '../../../src/formats/books/open-book.ts';
import { displayList } from '../../../src/platform/view/display-list.ts';
import { zipOf } from '../../support/content-files.js';
import { contentOf } from '../../support/content-rig.js';
import { CREDITS, epubFiles, img } from '../../support/epub.js';

const ARABIC = '<p>طارت الطائرة.</p>';

function bookOf(body, language, direction = 'default') {
  const files = epubFiles([body, body, body, CREDITS], { language });
  const opf = files['OEBPS/content.opf'].replace('<spine>', `<spine page-progression-direction="${direction}">`);
  return bookNamed(contentOf({ 'kite.epub': zipOf({ ...files, 'OEBPS/content.opf': opf }) }), 'kite');
}

it.each([
  ['Arabic with English credits', ARABIC, 'en', undefined, true],
  ['English that names Arabic first', '<p>Up it went.</p>', 'ar', undefined, undefined],
  ['Japanese that says so', '<p>たこ</p>', 'ja', 'rtl', true],
  ['Arabic that says otherwise', ARABIC, 'ar', 'ltr', undefined],
  ['Hebrew with only pictures', img('red'), 'he', undefined, true],
])('whether a book in %s turns to the left', async (_, body, language, direction, isRightToLeft) => {
  expect((await bookOf(body, language, direction)).isRightToLeft).toBe(isRightToLeft);
});

const fold = (stage, inputs) => inputs.reduce((before, input) => apply(before, { time: 0, ...input }).stage, stage);
const opened = (book, rules) =>
  fold(emptyStage('off', rules), [
    { kind: 'command', ...opalCommand('STORY_SELECTION', 'kite'), ...book },
    { kind: 'command', ...opalCommand('STORY_SHOW_BUTTONS') },
  ]);
const swiped = (stage, across) =>
  fold(stage, [
    { kind: 'touch', phase: 'down', pointer: 1, point: [0, 0], target: { kind: 'page' } },
    { kind: 'touch', phase: 'up', pointer: 1, point: [across, 0] },
  ]);

it.each(['opal', 'unity'])('on the %s stage its next arrow is on the left, and points left', async (rules) => {
  const stage = opened(await bookOf(ARABIC, 'ar'), rules);
  const arrows = displayList(stage, { time: 0, sizeOf: () => undefined, hasPicture: () => false })
    .filter(({ picture }) => picture === 'ui/arrow')
    .map(({ x, y, flipX }) => [hitTest(stage, [x, y], 0, NO_SHAPES).kind, Math.sign(x), flipX]);
  expect(arrows).toEqual([
    ['previous', 1, false],
    ['next', -1, true],
  ]);
});

it('a swipe to the right turns it on, but not in a journal of an earlier release', async () => {
  const book = await bookOf(ARABIC, 'ar');
  const second = swiped(opened(book), 200);
  expect([second, swiped(second, -200)].map((stage) => stage.book.page)).toEqual([2, 1]);
  expect(swiped(opened({ pages: book.pages }), -200).book.page).toBe(2);
});
