import fc from 'fast-check';
import { expect, it } from 'vitest';
import { overlaps, STAGE_HEIGHT } from '../../../src/core/stage/geometry.ts';
import { rulesOf } from '../../../src/core/stage/rules.ts';
import { sidekickBox } from '../../../src/core/stage/sidekick-layout.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { directionOf } from '../../../src/formats/writing.ts';
import { arrange } from '../../../src/platform/view/book-page/arrange.ts';
import { typesetter } from '../../../src/platform/view/book-page/typeset.ts';
import { displayList } from '../../../src/platform/view/display-list.ts';
import { wordsOf, wrap } from '../../../src/platform/view/wrap.ts';

const linesOf = (text, width, language) => wrap(wordsOf(text, language), width, ({ length }) => length);

it('breaks lines between words, and keeps marks with theirs', () => {
  expect(linesOf('“Up, kite!” said Zoë.', 11, 'en')).toEqual(['“Up, kite!”', 'said Zoë.']);
  expect(linesOf('Il dit : « Vole ! »', 11, 'fr')).toEqual(['Il dit :', '« Vole ! »']);
  expect(linesOf('他说：“你好。”我们笑了。', 5, 'zh')).toEqual(['他说：', '“你好。”', '我们笑了。']);
  expect(linesOf('แมวกินปลา', 6, 'th').join('|')).toMatch(/^แมว\|?กิน\|?ปลา$/);
  expect(linesOf('किकिकि', 4, 'hi')).toEqual(['किकि', 'कि']);
});

it('takes the direction from most of the words', () => {
  expect(['Sam طار بالطائرة.', 'שלום', 'He said سلام to me.', '12'].map((text) => directionOf(text) === 'rtl')).toEqual(
    [true, true, false, false],
  );
});

it.each(['opal', 'unity'])(
  'on the %s stage, nothing on a page meets the arrows, the toucan or anything else',
  (rules) => {
    const stage = { ...emptyStage('on', rules), book: { name: 'a', pages: ['a.epub/page1'], page: 1 } };
    const moment = { time: 0, sizeOf: () => undefined, hasPicture: () => false };
    const page = displayList(stage, moment).find(({ picture }) => picture === 'a.epub/page1');
    const scale = page.height / STAGE_HEIGHT;
    const furniture = [sidekickBox(stage), ...Object.values(rulesOf(stage).arrowBoxes)];
    const side = fc.integer({ min: 20, max: 3000 });
    const sizes = fc.array(fc.record({ width: side, height: side }), { maxLength: 4 });
    const texts = fc.array(fc.tuple(fc.constantFrom('kite ', 'طائرة ', '风筝'), fc.integer({ min: 1, max: 25 })), {
      maxLength: 3,
    });
    const check = (pictureSizes, runs, isCredits) => {
      const paragraphs = runs.map(([word, count]) => ({ text: word.repeat(count).trim(), passages: [] }));
      const measure = (text, font) => text.length * 0.6 * Number(/([\d.]+)px/.exec(font)[1]);
      const { pictures, column, text } = arrange(
        pictureSizes,
        typesetter(paragraphs, { isCredits }, measure),
        isCredits,
      );
      const boxes = [...pictures, ...(runs.length > 0 ? [column] : [])].map(({ x, y, width, height }) => ({
        x: page.x + x * scale,
        y: page.y + y * scale,
        width: width * scale,
        height: height * scale,
      }));
      expect(pictures).toHaveLength(pictureSizes.length);
      expect(text.lines.filter((line) => measure(line.text, line.font) > column.width)).toEqual([]);
      for (const [index, box] of boxes.entries()) {
        expect([...furniture, ...boxes.slice(0, index)].filter((other) => overlaps(box, other))).toEqual([]);
        expect(Math.abs(box.y) + box.height / 2).toBeLessThan(STAGE_HEIGHT / 2);
      }
    };
    fc.assert(fc.property(sizes, texts, fc.boolean(), check), { seed: 14, numRuns: 150 });
  },
  30_000,
);
