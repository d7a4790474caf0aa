// Writes PNG sheets of the bundled stories and of the kit's parts, to look over. See docs/kit.md.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../src/apps/testing/browser.ts';
import { messageOf } from '../../src/core/util/errors.ts';
import { suggestion } from '../../src/core/util/spelling.ts';
import { CATALOGUE } from './catalogue.ts';
import { sheetPage } from './sheet-page.ts';
import { STORY_SHEETS } from './story-sheets.ts';

const SHEETS = new Map(Object.entries({ ...STORY_SHEETS, ...CATALOGUE }));

const [folder, ...asked] = process.argv.slice(2);
if (!folder) {
  console.error(`Usage: npx tsx art/stories/contact-sheets.ts DIR [SHEET...]\nSheets: ${[...SHEETS.keys()].join(' ')}`);
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 400, height: 200 } });
for (const name of asked.length > 0 ? asked.map((each) => each.replace(/^Story-/, '')) : SHEETS.keys()) {
  try {
    const sheet = SHEETS.get(name);
    if (!sheet) throw new Error(`There is no such story or sheet.${suggestion(name, SHEETS.keys())}`);
    await page.setContent(sheetPage(sheet()));
    const path = join(folder, `${name}.png`);
    await page.screenshot({ path, fullPage: true });
    console.log(path);
  } catch (error) {
    console.error(`${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
await browser.close();
