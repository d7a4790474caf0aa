// Draws every story picture into public/graphics. Run: npx tsx art/stories/build.ts
import { mkdirSync, writeFileSync } from 'node:fs';
import { facePictures, scenePictures } from './pictures.ts';

const graphics = new URL('../../public/graphics/', import.meta.url);
const pictures = [...scenePictures, ...facePictures];

for (const { file, svg } of pictures) {
  const target = new URL(file, graphics);
  mkdirSync(new URL('.', target), { recursive: true });
  writeFileSync(target, svg);
}
console.log(`Drew ${pictures.length} story pictures.`);
