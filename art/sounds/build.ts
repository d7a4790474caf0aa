// Writes the bundled sounds into public/audio. Run with `npx tsx art/sounds/build.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scores } from './scores.ts';
import { render } from './synth.ts';
import { encodeWav } from './wav.ts';

for (const [name, notes] of Object.entries(scores)) {
  const file = join(import.meta.dirname, '../../public/audio', name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, encodeWav(render(notes)));
}
