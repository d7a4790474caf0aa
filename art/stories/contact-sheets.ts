// Writes scenes.html and faces.html, which show each picture at the size a child sees it.
// Run: npx tsx art/stories/contact-sheets.ts <folder>
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emotions } from '../kit/emotions.ts';
import { facePictures, type Picture, scenePictures } from './pictures.ts';

function sheet(title: string, pictures: Picture[], columns: number, size: number): string {
  const cells = pictures.map(
    ({ file, svg }) =>
      `<div><img alt="" width="${size}" src="data:image/svg+xml;base64,${btoa(svg)}"><br>${file}</div>`,
  );
  const style = `display:grid;grid-template-columns:repeat(${columns},${size}px);gap:10px;font:12px sans-serif`;
  return `<!doctype html><title>${title}</title><body style="${style}">\n${cells.join('\n')}\n`;
}

const folder = process.argv[2];
if (!folder) {
  console.error('Usage: npx tsx art/stories/contact-sheets.ts <folder>');
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'scenes.html'), sheet('Scenes', scenePictures, 4, 280));
writeFileSync(join(folder, 'faces.html'), sheet('Faces', facePictures, emotions.length, 200));
console.log(`Wrote scenes.html and faces.html to ${folder}`);
