import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readDatabase } from '../../../src/activities/stories/original/database.ts';
import { readOriginalHistory } from '../../../src/activities/stories/original/history.ts';
import { readFolder } from '../../../src/apps/server/content-folder.ts';
import { parseOpalConfig } from '../../../src/platform/content/opal-config.ts';
import { progressBefore, tallyOf } from '../../../src/platform/study/progress.ts';
import { csvOf, databaseOf, storyRows } from '../../support/content-files.js';
import { checkOf, gameOf } from '../../support/content-rig.js';
import { SAMPLES } from '../../support/files.js';

describe('socialstories.db', () => {
  test('becomes story and answer records', async () => {
    const records = await readOriginalHistory(await databaseOf());
    const stamp = {
      run: records[0].run,
      participant: 'p7',
      session: 3,
      story: 'story-kite',
      level: 6,
      time: Date.UTC(2017, 2, 4, 10),
    };
    expect(records).toMatchObject(
      [
        { seq: 1, kind: 'story' },
        { seq: 2, questionType: 'emotion', target: 'sad', response: 'sad', outcome: 'correct', attempt: 1 },
        { seq: 3, questionType: 'order', target: 'Kite-z-b', response: 'Kite-y-b', outcome: 'incorrect', attempt: 1 },
        { seq: 4, questionType: 'order', outcome: 'correct', attempt: 2 },
        { seq: 5, questionType: 'ToM', target: 'surprised', outcome: 'incorrect' },
      ].map((entry) => ({ ...stamp, ...entry })),
    );
    expect(progressBefore(4, records, 0.75)).toMatchObject({ level: 7, practice: ['surprised'] });
  });

  test('gives the same records from a later copy, and others from another robot', async () => {
    const read = async (more) => readOriginalHistory(await databaseOf(more));
    const first = await read();
    const later = await read(`INSERT INTO responses VALUES (5, 1, 3, NULL);
      INSERT INTO stories_played VALUES (2, '2017-03-05', '2017-03-05 10:00:00', 'p7', 4, 7, '1');`);
    expect(later.slice(0, 5)).toEqual(first);
    expect(later.slice(5)).toMatchObject([
      { seq: 6, outcome: 'skipped' },
      { seq: 1, session: 4 },
    ]);
    expect((await read("UPDATE stories_played SET participant = 'p8'"))[0].run).not.toBe(first[0].run);
  });

  test('is read in write-ahead mode too', async () => {
    const bytes = await databaseOf();
    bytes.fill(2, 18, 20);
    expect(await readOriginalHistory(bytes)).toHaveLength(5);
  });

  test('that cannot be read says why', async () => {
    await expect(readOriginalHistory(Buffer.from('not SQLite at all'.repeat(99)))).rejects.toThrow('not a database');
    await expect(readOriginalHistory(await databaseOf('DROP TABLE responses'))).rejects.toThrow(
      'no table named responses',
    );
    await expect(readOriginalHistory(await databaseOf("UPDATE stories_played SET level = 'x'"))).rejects.toThrow(
      'Row 1',
    );
  });
});

describe('opal_config.txt', () => {
  const parse = (json) => parseOpalConfig(Buffer.from(`\ufeff${JSON.stringify(json)}`, 'utf16le'));

  test('becomes settings', () => {
    const config = {
      server: 'robot.test',
      port: '9091',
      toucan: 'False',
      log_debug_to_ros: true,
      opal_command_topic: 'lab/do',
      other: 1,
    };
    expect(parse(config)).toEqual({
      rosbridge: 'robot.test:9091',
      sidekick: 'off',
      log: 'on',
      command_topic: '/lab/do',
    });
    expect(parse({ server: '', port: '9090' })).toEqual({});
  });

  test.each([
    [{ server: 'a', port: 'ninety' }, 'port must be'],
    [{ toucan: 'maybe' }, 'toucan must be true or false'],
    [{ opal_log_topic: 'a b' }, 'opal_log_topic must be'],
    [[], 'JSON object'],
  ])('refuses %j', (json, cause) => {
    expect(() => parse(json)).toThrow(cause);
  });
});

const sheet = { 'Story-Kite.csv': csvOf(storyRows()) };
const [first, sixth] = (await gameOf(sheet)).stories;

describe('a ready-made story', () => {
  const script = { 'game_scripts/story_scripts/story-kite-6.txt': sixth.text };
  const scenesOf = async (files) => (await gameOf(files)).stories.map(({ scenes }) => scenes);

  test('takes its scenes from the list beside it, else from the database', async () => {
    const database = { 'src/socialstories.db': await databaseOf() };
    const list = { 'story-scenes.json': '{"version": 1, "scenes": {"story-kite-6": ["x.png"]}}' };
    expect(await scenesOf({ ...script, ...database, ...list })).toEqual([['x.png']]);
    expect(await scenesOf({ ...script, ...database })).toEqual([['Kite-z-b.png', 'Kite-y-b.png']]);
  });

  test('else has them guessed from its pictures, with a warning', async () => {
    const pictures = Object.fromEntries(
      ['c-p', 'f-p', 'g-p', 'a-b'].map((end) => [`graphics/scenes/Kite-${end}.png`, '']),
    );
    const { stories, warnings } = await gameOf({ 'scripts/story-kite-1.txt': first.text, ...pictures });
    expect(stories[0].scenes).toEqual(['KITE-c-p.png', 'KITE-f-p.png']);
    expect(warnings).toEqual([expect.stringContaining('taken to be KITE-c-p.png, KITE-f-p.png')]);
  });

  test('or from its order questions', async () => {
    const ask = (right, wrong) =>
      `QUESTION order 1\nOPAL SET_CORRECT ${JSON.stringify({ correct: [right], incorrect: wrong })}\n`;
    const text = `OPAL HIGHLIGHT scene3\n${ask('K-a-b', ['K-e-b', 'K-c-b'])}${ask('K-c-b', ['K-e-b', 'K-a-b'])}`;
    expect(await scenesOf({ 'kite-7.txt': text })).toEqual([['K-e-b.png', 'K-a-b.png', 'K-c-b.png']]);
  });

  test('gives way to a spreadsheet, with a warning if it differs', async () => {
    expect((await gameOf({ ...sheet, ...script })).warnings).toEqual([]);
    const asFirstImported = { 'scripts/story-kite-6.txt': sixth.text.replace('OPAL\tHIGHLIGHT\n', '') };
    expect((await gameOf({ ...sheet, ...asFirstImported })).warnings).toEqual([]);
    const { stories, warnings } = await gameOf({ ...sheet, 'scripts/story-kite-6.txt': 'ROBOT DO Edited.' });
    expect([stories[1].text, warnings]).toEqual([sixth.text, [expect.stringContaining('differs from the story in')]]);
  });

  test('is not mistaken for a numbered list or part of a session', async () => {
    const others = {
      'scripts/story-intros-1.txt': 'Here is a story!',
      'scripts/warm-up-2.txt': 'ROBOT DO Hi',
      'scripts/story-round-1.txt': 'OPAL LOAD_STORY\nSTORY',
    };
    expect(await gameOf({ ...script, ...others })).toMatchObject({ stories: [{ name: 'story-kite' }], errors: [] });
  });

  test('with a scene list from a later version is refused', async () => {
    const { errors } = await gameOf({ ...script, 'story-scenes.json': '{"version": 2, "scenes": {}}' });
    expect(errors).toEqual([expect.stringContaining('it is version 2')]);
  });
});

describe.skipIf(!SAMPLES)('the original’s own files', () => {
  const sample = (path = '') => join(SAMPLES, 'social-stories', path);

  test('give its generated scripts, but for its importer’s faults', async () => {
    const { stories } = await gameOf(await readFolder(sample()));
    const { scenes } = await readDatabase(readFileSync(sample('socialstories.db')));
    expect(stories).toHaveLength(20);
    for (const story of stories) {
      const name = `${story.name}-${story.level}`;
      const mended = readFileSync(sample(`generated/${name}.txt`), 'utf8')
        .replace(/, answers\/sally_\.png|,"sally_"|^ROBOT\tDO\t\n|^OPAL\tHIGHLIGHT\tscene4\n/gm, '')
        .replace(/(sally)feel(?=_| felt)/gi, '$1');
      const glowing = story.text.split('\n').filter((_, index) => !story.lines[index]?.isSinceFirstRelease);
      expect([glowing.join('\n'), story.scenes], name).toEqual([mended, scenes.get(name)]);
    }
  });

  test('play at all ten levels, from the spreadsheet and from the generated scripts', async () => {
    const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    const stories = [
      { name: 'story-cf1', levels },
      { name: 'story-cf2', levels },
    ];
    // The folder also has the demo's own story.
    expect(await checkOf(await readFolder(sample()))).toMatchObject({ errors: [], stories, played: { stories: 21 } });
    expect(await checkOf(await readFolder(sample('generated')))).toMatchObject({
      errors: [],
      stories,
      played: { stories: 20 },
    });
  });

  test('carry each child over at the right level', async () => {
    const records = await readOriginalHistory(readFileSync(sample('socialstories.db')));
    const of = (participant) => records.filter((record) => record.participant === participant);
    const tally = (participant, session, type) =>
      tallyOf(
        of(participant).filter((record) => record.session === session),
        type,
      );
    expect(tally('p001', 2, 'emotion')).toEqual({ correct: 2, presses: 3 });
    expect(progressBefore(3, of('p001'), 0.75)).toMatchObject({ level: 1, practice: ['sad'] });
    expect([tally('p010', 5, 'emotion'), tally('p010', 5, 'order')]).toEqual([
      { correct: 6, presses: 8 },
      { correct: 4, presses: 6 },
    ]);
    expect(progressBefore(6, of('p010'), 0.75).level).toBe(10);
  });
});
