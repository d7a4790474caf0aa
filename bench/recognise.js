// `npx tsx bench/recognise.js [--plain]` has the built-in voice say the bundled English lines to pocketsphinx.
// It prints the word error rate, what was misheard, and the words that Flite and the recogniser's dictionary say differently.
// With --plain, Flite gets each line as it is written, at its own pace. Needs Debian's pocketsphinx and pocketsphinx-en-us.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { addLinesOf } from '../src/activities/stories/check/game-lines.ts';
import { loadGame } from '../src/activities/stories/game/game.ts';
import { Problems } from '../src/formats/problems.ts';
import { phonesByLine } from '../src/platform/audio/builtin/align.ts';
import { runFlite } from '../src/platform/audio/builtin/flite.ts';
import { LEXICON, respell } from '../src/platform/audio/builtin/pronunciations.ts';
import { synthesize } from '../src/platform/audio/builtin/synthesize.ts';
import { SpokenLines } from '../src/platform/check/spoken-lines.ts';
import { sentencesOf } from '../src/platform/content/sentences.ts';
import { parseRobotText } from '../src/platform/nodes/robot-text.ts';
import { allBundledContent } from '../tests/support/content-rig.js';
import { tempFolder } from '../tests/support/files.js';
import { flite } from '../tests/support/flite.js';

const MODEL = '/usr/share/pocketsphinx/model/en-us';
// The recogniser takes about as long as the speech.
const ONE_IN = 10;
const isPlain = process.argv.includes('--plain');

async function bundledSentences() {
  const lines = new SpokenLines();
  const content = await allBundledContent();
  addLinesOf(await Promise.all(['demo', 1, 2].map((session) => loadGame(content, session, new Problems()))), [], lines);
  const beats = [...lines.all.keys()].flatMap((line) => parseRobotText(line, { 'child-name': 'friend' }));
  return [...new Set(beats.flatMap(({ words }) => sentencesOf(words)))];
}

async function wavOf(text) {
  const { wav } = await (isPlain ? runFlite(flite, ['-voice', 'slt', '-t', text], {}) : synthesize(flite, text, 1));
  // The recogniser needs some silence to start in.
  return Buffer.concat([Buffer.alloc(isPlain ? 0 : 6400), wav.subarray(44)]);
}

async function recognise(sentences) {
  const folder = tempFolder({ list: sentences.map((_, index) => `${index}\n`).join('') });
  for (const [index, text] of sentences.entries()) writeFileSync(join(folder, `${index}.raw`), await wavOf(text));
  const model = `-hmm ${MODEL}/en-us -lm ${MODEL}/en-us.lm.bin -dict ${MODEL}/cmudict-en-us.dict`;
  const files = '-adcin yes -cepdir . -cepext .raw -ctl list -hyp heard -logfn log -dither yes -seed 1';
  execFileSync('pocketsphinx_batch', `${model} ${files}`.split(' '), { cwd: folder });
  return readFileSync(join(folder, 'heard'), 'utf8')
    .replace(/\(.*\)/g, '')
    .split('\n');
}

const wordsOf = (text) =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/’/g, "'")
    .toLowerCase()
    .match(/[a-z\d]+('[a-z]+)?/g) ?? [];

function wordErrors(said, heard) {
  const known = [...said, ...heard];
  const asLetters = (words) => String.fromCharCode(...words.map((word) => known.indexOf(word)));
  return distance(asLetters(said), asLetters(heard));
}

async function unlikeDictionary(words) {
  const entries = readFileSync(`${MODEL}/cmudict-en-us.dict`, 'utf8')
    .toLowerCase()
    .replace(/\(\d\)/g, '');
  // Flite has one phone for the vowels of "sun" and "calm".
  const merged = (entry) => entry.replace(/ a[ahx]\b/g, ' a');
  const known = new Set(entries.split('\n').map(merged));
  const options = ['-voice', 'kal', ...(isPlain ? [] : ['-add_lex', 'lexicon']), '-ps', '-f', 'words'];
  const list = words.map((word) => `${isPlain ? word : respell(word)}\n\n`).join('');
  const phones = phonesByLine((await runFlite(flite, options, { lexicon: LEXICON, words: list })).printed);
  const said = words.map((word, index) => `${word} ${phones[index].join(' ')}`);
  return said.filter((entry) => !known.has(merged(entry)));
}

const all = await bundledSentences();
console.log(
  `Unlike the dictionary:\n${(await unlikeDictionary([...new Set(all.flatMap(wordsOf))].sort())).join('\n')}\n`,
);
const sentences = all.filter((_, index) => index % ONE_IN === 0);
const heard = await recognise(sentences);
const errors = sentences.map((text, index) => wordErrors(wordsOf(text), wordsOf(heard[index])));
for (const [index, text] of sentences.entries()) if (errors[index] > 0) console.log(`${text}\n  ${heard[index]}`);
const words = sentences.flatMap(wordsOf);
const total = errors.reduce((sum, count) => sum + count, 0);
const rate = ((100 * total) / words.length).toFixed(1);
console.log(`\n${sentences.length} of ${all.length} sentences, ${words.length} words, ${total} errors: ${rate}%`);
