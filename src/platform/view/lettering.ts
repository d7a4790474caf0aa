import { CARD_SIZE } from '../../core/stage/layout.ts';
import { directionOf } from '../../formats/writing.ts';
import type { Picture } from './picture.ts';
import { wordsOf, wrap } from './wrap.ts';

/** The pictures that are drawn from text: slot numbers, answers in words, and the card that stands in for a missing file. */

const INK = '#3d3244';
const font = (size: number): string => `800 ${size}px Nunito, system-ui, sans-serif`;

async function drawing(draw: (context: CanvasRenderingContext2D) => void): Promise<Picture> {
  await document.fonts.load(font(20)).catch(() => undefined);
  return {
    size: CARD_SIZE,
    finestScale: Number.POSITIVE_INFINITY,
    paint(context, width, height) {
      context.scale(width / CARD_SIZE.width, height / CARD_SIZE.height);
      context.textAlign = 'center';
      context.textBaseline = 'middle';
      draw(context);
    },
  };
}

function shape(context: CanvasRenderingContext2D, fill: string, trace: () => void): void {
  context.beginPath();
  trace();
  context.fillStyle = fill;
  context.fill();
}

export function slotNumber(number: string): Promise<Picture> {
  return drawing((context) => {
    shape(context, '#ffffff', () => context.arc(100, 100, 100, 0, Math.PI * 2));
    shape(context, '#2b7f7c', () => context.arc(100, 100, 86, 0, Math.PI * 2));
    context.fillStyle = '#ffffff';
    context.font = font(116);
    context.fillText(number, 100, 107);
  });
}

function linesOf(name: string): string[] {
  const lines: string[] = [];
  for (const word of name.slice(0, 60).match(/[^\s_-]{1,13}[\s_-]*/gu) ?? [name]) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length <= 13) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines.slice(0, 3);
}

export function nameCard(name: string): Promise<Picture> {
  return drawing((context) => {
    shape(context, '#e4c79b', () => context.roundRect(0, 0, 200, 200, 16));
    shape(context, '#fffaf0', () => context.roundRect(4, 4, 192, 192, 13));
    shape(context, '#f8c14b', () => context.arc(126, 42, 12, 0, Math.PI * 2));
    shape(context, '#9fcfa6', () => context.ellipse(118, 84, 32, 22, 0, Math.PI, 0));
    shape(context, '#6db37a', () => context.ellipse(84, 84, 34, 36, 0, Math.PI, 0));
    const lines = linesOf(name);
    context.fillStyle = INK;
    context.font = font(26);
    for (const [index, line] of lines.entries())
      context.fillText(line.trim(), 100, 140 + (index - (lines.length - 1) / 2) * 29, 178);
  });
}

const WORD_BOX = { width: 172, height: 168 };
const WORD_SIZES = { largest: 76, smallest: 12, lineHeight: 1.2 };

/** An answer in words, as large as fits its card. Short ones are held back, so that none stands out by its size. */
export function wordCard(words: string): Promise<Picture> {
  return drawing((context) => {
    const { largest, smallest, lineHeight } = WORD_SIZES;
    let size = [...words].length <= 2 ? largest : largest / 2;
    let lines: string[];
    const runs = wordsOf(words, undefined);
    const measure = (text: string): number => context.measureText(text).width;
    for (; ; size -= 2) {
      context.font = font(size);
      lines = wrap(runs, WORD_BOX.width, measure);
      const fitsAcross = runs.every((run) => measure(run.trim()) <= WORD_BOX.width);
      if ((fitsAcross && lines.length * size * lineHeight <= WORD_BOX.height) || size <= smallest) break;
    }
    context.direction = directionOf(words);
    context.fillStyle = INK;
    for (const [index, line] of lines.entries())
      context.fillText(line, 100, 102 + (index - (lines.length - 1) / 2) * size * lineHeight, WORD_BOX.width);
  });
}
