import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { plainDigits } from '../../../src/core/util/digits.ts';
import { languageTag } from '../../../src/formats/language-tag.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { directionOf } from '../../../src/formats/writing.ts';
import { voiceFor } from '../../../src/platform/audio/voices.ts';
import { LINE_NAMES, parseLanguageFile } from '../../../src/platform/content/languages/language-file.ts';
import { Wording } from '../../../src/platform/content/languages/wording.ts';
import { EMOTIONS } from '../../../src/platform/content/questions/emotions.ts';
import { readingMs, sentencesOf } from '../../../src/platform/content/sentences.ts';
import { parseRobotText } from '../../../src/platform/nodes/robot-text.ts';
import { tidyCell } from '../../../src/platform/study/check-cells.ts';
import { gameOf } from '../../support/content-rig.js';
import { gameRig } from '../../support/game-rig.js';
import { layerOf } from '../../support/node-rig.js';
import { ARABIC, CHINESE, questionCells, SPANISH, sheetOf, storyOf } from '../../support/one-story.js';

afterEach(() => vi.useRealTimers());

describe.each(readdirSync('public/languages'))('%s', (file) => {
  const problems = new Problems();
  const text = readFileSync(`public/languages/${file}`, 'utf8');
  const entries = parseLanguageFile(file, text, problems);
  const wording = new Wording(file.slice(9, -4), entries);

  test('has every line, and says that a model wrote it', () => {
    expect([problems.all, wording.missingLines]).toEqual([[], []]);
    expect(text).toMatch(/^# .*Model-written/);
  });

  test('gives each of its words for a feeling one face, and a sentence', () => {
    for (const emotion of EMOTIONS) {
      expect(new Set(wording.words(emotion).map((word) => wording.emotionOf(word)))).toEqual(new Set([emotion]));
      expect(wording.felt('Bo', emotion)).toMatch(/^Bo[^{}]+$/);
    }
  });
});

test('a language is known by its code, its English name or its own', () => {
  const names = [
    'es',
    'ES_mx',
    'spa',
    'Spanish',
    'espanol',
    'Español (México)',
    '中文',
    'Mandarin',
    'العربية',
    'Deutsch',
    'Thai',
  ];
  expect(names.map(languageTag)).toEqual(['es', 'es-MX', 'es', 'es', 'es', 'es', 'zh', 'zh', 'ar', 'de', 'th']);
  expect(['हिंदी', 'عربي', 'Português do Brasil'].map(languageTag)).toEqual(['hi', 'ar', 'pt']);
  expect(['', 'Spanglish', 'xx', 'en-'].map(languageTag)).toEqual([undefined, undefined, undefined, undefined]);
  expect(() => tidyCell('language', 'Spansh', {})).toThrow('"Spansh" is not a language. Did you mean Spanish?');
});

describe('a story’s language', () => {
  test.each([
    ['its column', { ...SPANISH, Language: 'español' }, {}],
    ['the study', SPANISH, { studyLanguage: 'es-MX' }],
  ])('named by %s gives its wording and its faces', async (_, cells, languages) => {
    const { said, after, errors, warnings } = await storyOf(cells, {}, languages);
    expect(said.slice(2)).toEqual(['Fin.', SPANISH['Question 1'], 'Inés sintió tristeza <sad>.']);
    expect(after('OPAL LOAD_ANSWERS ')).toEqual(['answers/inés_sad.png, answers/inés_happy.png, answers/inés_mad.png']);
    expect([...errors, ...warnings]).toEqual([]);
  });

  test('Chinese is read with its own commas, digits and unspaced names', async () => {
    const { said, after, level, errors, warnings } = await storyOf({ ...CHINESE, Language: 'zh' });
    expect([level, said.length, said.at(-1)]).toEqual([1, 5, '小明感到难过<sad>。']);
    expect(after('OPAL SET_CORRECT ')).toEqual(['{"correct":["小明_sad"], "incorrect":["小明_happy","小明_mad"]}']);
    expect([...errors, ...warnings]).toEqual([]);
  });

  const own = (cells) => [...cells.Story.split(/\/\/|／／/).map((text) => text.trim()), cells['Question 1']];
  const other = (Story, question, answers) => ({ Story, ...questionCells(question, answers) });
  test.each([
    ['looks like Spanish', SPANISH],
    ['looks like Chinese', CHINESE],
    ['is not in English', ARABIC],
    [
      'is not in English',
      other('Sam ging naar buiten. // Zijn vlieger vloog weg.', 'Hoe voelde Sam zich?', 'verdrietig, blij'),
    ],
    [
      'is not in English',
      other('Sam pergi ke taman. // Layangannya putus.', 'Bagaimana perasaan Sam?', 'sedih, senang'),
    ],
    [
      'looks like Japanese',
      other(
        'たろうは「Thank you」といいました。 // せんせいはわらいました。',
        'たろうはどんなきもち？',
        'うれしい、かなしい',
      ),
    ],
    ['is not in English', other('Ali ip atlar. // Bir it geldi.', 'Ali ne hissetti?', 'korku, mutlu')],
    ['is not in English', other('Ana caiu. // Ai.', 'Ana ficou como?', 'triste, feliz')],
    [
      'is not in English',
      other('Luca va al parco con la mamma. // La palla cade in un lago.', 'Come si sente Luca?', 'triste, felice'),
    ],
    ['is not in English', other('Sam is in het park. // Hij was blij.', 'Hoe voelde Sam zich?', 'blij, boos')],
    ['looks like German', other('Sam ist im Park. // Der Drachen ist weg.', 'Wie fühlte sich Sam?', 'sad, happy')],
  ])('a story that %s and names none gets no line of ours', async (message, cells) => {
    const { said, warnings, language } = await storyOf(cells);
    expect([language, said]).toEqual(['und', own(cells)]);
    expect(warnings[0]).toMatch(new RegExp(`${message} and names no language.*Add a column headed Language`));
  });

  test('such a story still finds its faces, and still moves the level', async () => {
    const { after } = await storyOf(SPANISH);
    expect([after('QUESTION '), after('OPAL LOAD_ANSWERS ')[0].split(', ')[0]]).toEqual([
      ['emotion 1'],
      'answers/inés_sad.png',
    ]);
  });

  test.each([
    ['Maya built a tall tower. // It fell.'],
    ['Zoë likes a café. // Zoë sits.'],
    ['One. // Two.'],
    ['José met Renée. // Björn ran.'],
  ])('“%s” is English', async (Story) =>
    expect(await storyOf({ Story })).toMatchObject({ language: 'en', warnings: [] }),
  );

  test.each([
    ['Sam has a dog. Sam pets her dog. // Her dog runs away.', 'Sam feels?', 'sad, happy'],
    ['I go to school. I sit on my chair. // I raise my hand. I am a good friend.', 'Can I shout?', 'no, yes'],
    ['Sam is at a party. A balloon pops. // Sam jumps.', 'Is Sam sad or scared?', 'scared, sad'],
    [
      'Sam is at school. Sam has a red ball. // A big boy takes his ball. Sam cries.',
      'How does Sam feel?',
      'sad, happy',
    ],
  ])('“%s” is English in any study', async (...cells) => {
    for (const studyLanguage of [undefined, 'es'])
      expect(await storyOf(other(...cells), {}, { studyLanguage })).toMatchObject({ language: 'en', warnings: [] });
  });

  test('“very sad” is sad, and “not sad” is not', async () => {
    const { after } = await storyOf({
      ...SPANISH,
      ...questionCells('¿Cómo está Inés?', 'muy triste, está muy feliz, no triste'),
      Language: 'es',
    });
    expect(after('OPAL LOAD_ANSWERS ')).toEqual(['answers/inés_sad.png, answers/inés_happy.png, words/no triste']);
  });

  test('a terse script with English faces is English', async () => {
    const script =
      'OPAL LOAD_ANSWERS bo_sad, bo_calm\nROBOT DO Bo at home. Bo drops cake. Sad Bo, or calm Bo? Pick one face now, please, friend!';
    const { stories, warnings } = await gameOf({ 'scripts/story-a-1.txt': script });
    expect([stories[0].language, warnings.join()]).toEqual(['en', expect.not.stringContaining('language')]);
  });

  test('an English story in a Spanish study stays English', async () => {
    const { said } = await storyOf(questionCells('How did Sam feel?', 'sad, happy'), {}, { studyLanguage: 'es' });
    expect(said.slice(2)).toEqual(['The end.', 'How did Sam feel?', 'Sam felt sad <sad>.']);
  });

  test('with no wording, nothing is added until the lab gives some', async () => {
    const cells = { ...ARABIC, Language: 'Arabic' };
    const bare = await storyOf(cells);
    expect(bare.said).toEqual(own(ARABIC));
    expect(bare.warnings).toEqual([expect.stringMatching(/cell H2: There is no wording for Arabic.*language-ar.txt/)]);
    const partly = await storyOf(cells, {
      'Language-Arabic.TXT': '\ufeffThe End : النهاية.\r\nfelt feeling\r\nhelo: x',
    });
    expect(partly.said[2]).toBe('النهاية.');
    expect(partly.warnings).toEqual([
      expect.stringMatching(/line 2: This line is not read/),
      expect.stringMatching(/line 3: .*Did you mean hello/),
      expect.stringMatching(/Nothing is said for these lines.*demo hello/),
    ]);
  });

  test('a lab’s file changes single lines of a bundled language, and its own faces win', async () => {
    const files = { 'languages/language-es.txt': 'the end: Colorín colorado.', 'inés_triste.png': 'x' };
    const { said, after } = await storyOf({ ...SPANISH, Language: 'es' }, files);
    expect([said[2], said[4]]).toEqual(['Colorín colorado.', 'Inés sintió tristeza <sad>.']);
    expect(after('OPAL LOAD_ANSWERS ')[0]).toMatch(/^answers\/inés_triste.png, answers\/inés_happy/);
  });

  test('a slip in the column is an error, and a written-out script keeps its language', async () => {
    expect((await storyOf({ Language: 'Frensh' })).errors).toEqual([
      expect.stringMatching(/cell F2: .*Did you mean French/),
    ]);
    const { text } = await storyOf({ ...SPANISH, Language: 'es' });
    expect((await gameOf({ 'scripts/story-playa-1.txt': text })).stories[0].language).toBe('es');
  });
});

describe('a child’s language', () => {
  const MIXED = { 'Story-A.csv': sheetOf({}), 'Story-B.csv': sheetOf({ ...SPANISH, Language: 'es' }) };
  const told = async (files, language) => [
    ...new Set((await gameOf(files, 2, { language })).stories.map(({ name }) => name)),
  ];

  test('picks the stories', async () => {
    expect(await told({}, 'es-AR')).toEqual(['story-hola']);
    expect(await told({}, undefined)).not.toContain('story-hola');
    expect([await told(MIXED, 'es'), await told(MIXED, 'en'), await told(MIXED, undefined)]).toEqual([
      ['story-b'],
      ['story-a'],
      ['story-a'],
    ]);
  });

  async function linesOfSession(language, files = {}, command = 'START') {
    vi.useFakeTimers();
    const child = { language, condition: '', phase: '', values: {}, privateKeys: [] };
    const game = await gameRig({ layers: [layerOf(files)], participant: 'p1', session: 1, child });
    await game.control(command);
    await game.playThrough((right, wrong) => (game.recorded('answer').length === 0 ? wrong : right));
    return game.lines();
  }

  test('a Spanish session has no line that is not in the Spanish file or story', async () => {
    const spanish = ['languages/language-es.txt', 'stories/Story-Hola.csv']
      .map((path) => readFileSync(`public/${path}`, 'utf8'))
      .join();
    const lines = await linesOfSession('es');
    expect(lines.length).toBeGreaterThan(12);
    expect(lines.filter((line) => !spanish.includes(line))).toEqual(['Nina sintió alegría <happy>.']);
  });

  test('a session in a language with no wording has only the story’s own lines', async () => {
    const lines = await linesOfSession(undefined, { 'Story-A.csv': sheetOf({ ...ARABIC, Language: 'ar' }) });
    expect(lines).toHaveLength(3);
    expect(lines.join()).not.toMatch(/[a-z]/i);
  });

  test.each([
    ['fr', ['There is no story in French, so this session is in English.']],
    ['es-MX', []],
    [undefined, []],
  ])('%s gives the warnings %j', async (language, warnings) => {
    vi.useFakeTimers();
    const warn = vi.fn();
    const child = { language, condition: '', phase: '', values: {}, privateKeys: [] };
    const rig = { participant: 'p1', session: 1, child, sessionControl: { warn, toldBefore: async () => [] } };
    expect((await gameRig(rig)).states()).toEqual(['READY']);
    expect(warn.mock.calls).toEqual(warnings.map((text) => [text, expect.stringContaining('Add a story')]));
  });

  test('picks the voice, and no other language’s voice reads it', () => {
    const voices = [
      { name: 'Sam', lang: 'en-US' },
      { name: 'Paloma', lang: 'es-MX' },
      { name: 'Nuria', lang: 'es-ES' },
    ];
    const names = [
      ['Sam', 'es-MX'],
      ['Paloma', 'es'],
      ['', 'und'],
      ['Sam', undefined],
    ].map((wish) => voiceFor(voices, ...wish).voice.name);
    expect(names).toEqual(['Paloma', 'Paloma', 'Sam', 'Sam']);
    expect(voiceFor(voices, '', 'zh')).toEqual({ fallback: expect.stringContaining('no voice for Chinese') });
  });
});

describe('any script', () => {
  test.each([
    ['他来了。“你好！”她笑了。', ['他来了。', '“你好！”', '她笑了。']],
    ['वह आया। वह हँसी।', ['वह आया।', 'वह हँसी।']],
    ['ذهب سامي. أين هو؟ هنا!', ['ذهب سامي.', 'أين هو؟', 'هنا!']],
    ['Llegó la Sra. Paz. ¿Quién es? ¡Hola!', ['Llegó la Sra. Paz.', '¿Quién es?', '¡Hola!']],
  ])('%s is split into sentences', (text, sentences) => expect(sentencesOf(text)).toEqual(sentences));

  test('pieces lose nothing, and each is short enough to speak', () => {
    const unit = fc.constantFrom(
      'a',
      'B',
      ' ',
      '. ',
      ',',
      '小',
      '。',
      '，',
      'क',
      'ि',
      '।',
      'ب',
      '؟',
      '😀',
      '”',
      'word '.repeat(20),
      '风'.repeat(40),
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), (text) => {
        const pieces = sentencesOf(text);
        expect(pieces.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
        expect(Math.max(0, ...pieces.map(readingMs))).toBeLessThan(15_000);
      }),
      { seed: 14, numRuns: 300 },
    );
  });

  test('Chinese is given the time of four characters a second, and English as before', () => {
    expect(readingMs('小'.repeat(20))).toBeGreaterThan(5000);
    expect(readingMs('a'.repeat(100))).toBe(6700);
  });

  test('digits, direction, and a name that is left out', () => {
    expect(['١٠', '۷', '५', '๙', '３', '十', '𝟠', 'scene2'].map(plainDigits)).toEqual([
      '10',
      '7',
      '5',
      '9',
      '3',
      '10',
      '8',
      'scene2',
    ]);
    expect(['Sam ذهب إلى الحديقة', 'He said سلام to me', '123'].map(directionOf)).toEqual(['rtl', 'ltr', 'ltr']);
    expect(parseRobotText('¡Hola, [child-name]! Soy Opal.', { 'child-name': '' })[0].words).toBe('¡Hola! Soy Opal.');
  });

  test('a language file gives back what was written in it', () => {
    const line = fc.tuple(fc.constantFrom(...LINE_NAMES), fc.stringMatching(/^[a-z小ب:#{}][a-z小ب:#{} ]{0,12}[.。]$/u));
    fc.assert(
      fc.property(fc.array(line), fc.constantFrom(':', ': ', ' : ', '：'), (lines, colon) => {
        const problems = new Problems();
        const entries = parseLanguageFile(
          'f',
          lines.map(([name, text]) => name.toUpperCase() + colon + text).join('\n'),
          problems,
        );
        for (const name of LINE_NAMES)
          expect(entries.get(name) ?? []).toEqual(lines.filter(([each]) => each === name).map(([, text]) => text));
        expect(problems.all).toEqual([]);
      }),
      { seed: 14 },
    );
  });
});

test('a language file with no goodbye for after a no says its usual one, and is not warned of it', () => {
  const wording = new Wording('it', parseLanguageFile('language-it.txt', 'goodbye: Ciao!', new Problems()));
  expect(wording.linesFor('{goodbye after no}')).toEqual(['Ciao!']);
  expect(wording.missingLines).not.toContain('goodbye after no');
});
