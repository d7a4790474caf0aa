import { CARD_SIZE } from '../stage/layout.ts';
import type { Picture } from './picture.ts';

/** The pictures that are drawn from text: slot numbers, and the card that stands in for a missing file. */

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
