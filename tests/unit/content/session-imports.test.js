import { expect, it } from 'vitest';
import { csvOf, pngOf, storyRows, zipOf } from '../../support/content-files.js';
import { memoryHome } from '../../support/import-rig.js';

const say = (text) => `ROBOT\tDO\t${text}`;
const STORIES = { 'studio/Story-Kite.csv': csvOf(storyRows([1])), 'Kite-a-p.png': pngOf([255, 0, 0], 4) };
const SESSION = {
  'scripts/session-general.txt': 'ASK\tassent\nREPEAT\t1\tour-part.txt',
  'scripts/our-part.txt': say('Theirs.'),
  'questionnaires/assent.csv': 'Id,Wording,Kind\nassent,Join in?,assent',
};
const STUDY = { 'stories.zip': zipOf({ ...STORIES, ...SESSION }) };
const pathsIn = ({ folder }) => [...folder.files.keys()].filter((path) => !path.endsWith('.json')).sort();

it('another study’s session is asked about first, and can be called off', async () => {
  const home = memoryHome();
  expect(await home.pick(STUDY, undefined, 'cancel')).toBe('Nothing was imported.');
  expect([home.askedOfSessions, home.snapshot()]).toEqual([
    [
      {
        changes: [{ path: 'scripts/session-general.txt', effect: expect.stringContaining('every session') }],
        companions: ['scripts/our-part.txt', 'questionnaires/assent.csv'],
        hasRest: true,
      },
    ],
    {},
  ]);
});

it('the adult can take only the stories, and the session later', async () => {
  const home = memoryHome();
  expect(await home.pick(STUDY, undefined, 'stories')).toContain('it left out scripts/session-general.txt');
  const { usesBundledScripts, told } = await home.game();
  expect([pathsIn(home), usesBundledScripts, told[0]]).toEqual([Object.keys(STORIES).sort(), true, 'story-kite']);
  await home.pick(STUDY);
  await home.pick(STUDY);
  expect([(await home.game()).usesBundledScripts, home.askedOfSessions]).toMatchObject([
    false,
    [{ hasRest: true }, { hasRest: false }],
  ]);
});

it('a story that is a script keeps the list that it needs', async () => {
  const home = memoryHome();
  const story = { 'scripts/story-kite-1.txt': 'REPEAT\t1\twind.txt', 'scripts/wind.txt': say('Whoosh.') };
  await home.pick({ 'lab.zip': zipOf({ ...story, ...SESSION }) }, undefined, 'stories');
  expect(pathsIn(home)).toEqual(Object.keys(story));
});

it.each([
  ['session-3.txt', say('Three.'), /session 3/],
  ['tutorial.txt', say('Look.'), /tutorial/],
  ['language-en.txt', 'hello: Howdy!', /greetings/],
  ['ss_config.json', '{"percent_correct_to_level": 0.5}', /settings/],
])('%s is asked about', async (path, text, effect) => {
  const home = memoryHome();
  await home.pick({ [path]: text }, undefined, 'cancel');
  expect(home.askedOfSessions).toMatchObject([{ changes: [{ path, effect: expect.stringMatching(effect) }] }]);
});

it('stories, a new language and files that no session names are not asked about', async () => {
  const home = memoryHome();
  const { 'scripts/session-general.txt': _, ...parts } = SESSION;
  const others = { 'language-it.txt': 'hello: Ciao!', 'scripts/story-hello-1.txt': say('Hi.') };
  await home.pick({ 'more.zip': zipOf({ ...STORIES, ...parts, ...others }) });
  expect([home.askedOfSessions, pathsIn(home).length]).toEqual([[], 6]);
});

it('a change to the study’s own session is asked about once, with its effect', async () => {
  const home = memoryHome({ 'scripts/session-general.txt': say('Ours.') });
  await home.pick(STUDY);
  expect([home.askedOfSessions, home.asked]).toMatchObject([
    [],
    [[{ effect: expect.stringMatching(/every session/) }]],
  ]);
});
