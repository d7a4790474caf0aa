import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { opalCommand } from '../../../src/core/messages/parse-command.ts';
import { STAGE_HIDDEN } from '../../../src/core/messages/topics.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { openBook } from '../../../src/formats/books/open-book.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { sharePages } from '../../../src/platform/runtime/shown-page.ts';
import { Tablet } from '../../../src/platform/runtime/tablet.ts';
import { start } from '../../../src/ros-nodes/reader/index.ts';
import { CREDITS, epubOf, img, kiteBook } from '../../support/epub.js';
import { fakeSpeaker, layerOf, nodeRig } from '../../support/node-rig.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] }));
afterEach(() => vi.useRealTimers());

/** A real tablet whose book is open before the node starts, as after a reload. Each line takes a second to say. */
async function reading(bytes, { page = 1, options = {}, files } = {}) {
  const layer = layerOf({ 'kite.epub': bytes, ...files });
  const pages = (await openBook(layer[0])).pages.map((_, index) => `kite.epub/page${index + 1}`);
  const { context, bus, speaker, cues } = nodeRig({ speaker: fakeSpeaker(1000), options });
  const pictures = { load: async () => undefined, sizeOf: () => undefined };
  const parts = { bus, clock: context.clock, audio: speaker, pictures, content: () => new Content([layer]) };
  const stage = { ...emptyStage(), book: { name: 'kite', pages, page } };
  const tablet = new Tablet(parts, { profile: 'rr', topics: {}, nodes: ['reader'] }, stage);
  sharePages(parts, tablet);
  await vi.advanceTimersByTimeAsync(0);
  start(context);
  const said = () => speaker.played.map(({ text, outcome }) => `${text} ${outcome}`);
  return { tablet, bus, speaker, cues, said, send: (...command) => tablet.command(opalCommand(...command)) };
}

it('reads each page in the book’s language, and rests on the last page of the story', async () => {
  const { tablet, speaker, said } = await reading(kiteBook({ language: 'hi' }));
  await vi.advanceTimersByTimeAsync(3900);
  expect(tablet.stage.book.page).toBe(1);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(said()).toEqual(['The kite flew. finished', 'It stuck. finished', 'It fell. finished']);
  expect(speaker.played[0]).toMatchObject({ language: 'hi', byToucan: true, isOnPage: true });
  expect(tablet.stage.book.page).toBe(3);
});

it('reads each passage in its own language', async () => {
  const body = '<p>Mia said <i lang="es">hola</i>.</p><p lang="fr">Salut.</p>';
  const { speaker } = await reading(epubOf([body]));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(speaker.played.map(({ text, language }) => `${language}: ${text}`)).toEqual([
    'en: Mia said',
    'es: hola.',
    'fr: Salut.',
  ]);
});

it.each([
  ['says so in the story’s language', ['<p>Sube.</p>', CREDITS], 'es', ['Sube.', 'Fin.']],
  ['does not say it twice', ['<p>Sube.</p><p>FIN</p>'], 'es', ['Sube.', 'FIN']],
  ['keeps quiet in a language that has no words for it', ['<p>Juu.</p>'], 'sw', ['Juu.']],
  [
    'leaves the notes unturned',
    ['<p>Sube.</p>', '<ol role="doc-endnotes"><li>Nota.</li></ol>'],
    'es',
    ['Sube.', 'Fin.'],
  ],
])('at the end of the story the toucan waves, sleeps and %s', async (_, bodies, language, lines) => {
  const files = { 'language-es.txt': 'the end: Fin.' };
  const { tablet, speaker, cues } = await reading(epubOf(bodies, { language }), { files });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(speaker.played.map(({ text }) => text)).toEqual(lines);
  expect(cues.slice(-2)).toEqual([{ gesture: 'wave' }, { asleep: true }]);
  expect(tablet.stage.book.page).toBe(1);
});

it('gives no sign of an end when the child turns back first', async () => {
  const { cues, send } = await reading(kiteBook(), { page: 3, options: { 'reader.turn': 'off' } });
  await vi.advanceTimersByTimeAsync(2000);
  send('PREV_PAGE');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(cues.filter(({ gesture, asleep }) => gesture || asleep)).toEqual([]);
});

it('stops when the page is turned, and reads the new one', async () => {
  const { said, send } = await reading(epubOf(['<p>a</p><p>b</p>', '<p>c</p>', '<p>d</p>']));
  await vi.advanceTimersByTimeAsync(800);
  send('NEXT_PAGE');
  send('NEXT_PAGE');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(said()).toEqual(['a stopped', 'd finished']);
});

it('passes wordless pages and opening credits in silence', async () => {
  const { said } = await reading(epubOf([img('red'), CREDITS, '<p>a</p>', '<p>b</p>']));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(said()).toEqual(['a finished', 'b finished']);
});

it('waits while the stage is hidden or faded, and then starts the page again', async () => {
  const { bus, said, send } = await reading(kiteBook());
  const hide = (data) => () => bus.publish(STAGE_HIDDEN, { data });
  for (const [cover, uncover] of [
    [hide(true), hide(false)],
    [() => send('FADE_SCREEN'), () => send('UNFADE_SCREEN')],
  ]) {
    await vi.advanceTimersByTimeAsync(800);
    cover();
    await vi.advanceTimersByTimeAsync(60_000);
    uncover();
  }
  await vi.advanceTimersByTimeAsync(2000);
  expect(said()).toEqual(['The kite flew. stopped', 'The kite flew. stopped', 'The kite flew. finished']);
});

it('leaves the turning to a controller when told to, and reads past page 127', async () => {
  const bodies = Array.from({ length: 135 }, (_, index) => `<p>Page ${index + 1}</p>`);
  const { said, send } = await reading(epubOf(bodies), { page: 130, options: { 'reader.turn': 'off' } });
  await vi.advanceTimersByTimeAsync(60_000);
  send('SAME_PAGE');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(said()).toEqual(['Page 130 finished']);
}, 30_000);
