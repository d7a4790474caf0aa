import { scenePicture } from '../../../activities/stories/model/story-script.ts';
import { DETAILS, kindHeaded, numberIn } from '../../../activities/stories/sheets/story-columns.ts';
import { storyIdIn } from '../../../activities/stories/sheets/story-names.ts';
import { isMidway, MIDWAY_MARK, SCENE_BREAK } from '../../../activities/stories/sheets/story-row.ts';
import { listCell } from '../../../formats/sheets/cell-list.ts';
import { cellName } from '../../../formats/sheets/sheet.ts';
import type { Draft, Level, Question, Scene } from './draft.ts';

/** A draft as the rows of an ordinary story spreadsheet. */

export const TITLE_HEADING = 'Title';

/** Where on the screen a cell is edited. `scene` and `question` are indexes. */
export interface Field {
  name: 'title' | 'audience' | 'language' | 'picture' | 'words' | 'question' | 'answers' | 'details' | 'story';
  level?: number;
  scene?: number;
  question?: number;
}

type Cell = [heading: string, text: string, field?: Omit<Field, 'level'>];

const ANSWERS = 'correct,incorrect';

/** The signs that part a Story cell become ones that only look the same. */
const asWords = (text: string): string =>
  text.replace(SCENE_BREAK, '∕∕').replace(MIDWAY_MARK, '∗').replace(/\s+/g, ' ').trim();

/** A scene with no picture yet keeps its place, and the stage shows a card with this name. */
function sceneCell({ picture }: Scene, index: number, story: string): string {
  if (!picture) return `Scene ${index + 1}.png`;
  if ('name' in picture) return picture.name;
  return picture.followsLevel ? picture.letter : `${storyIdIn(story)}-${picture.letter}-b.png`;
}

/** The name by which the stage finds a scene's picture. */
export function sceneName(scene: Scene, story: string, level: number): string | undefined {
  const { picture } = scene;
  if (!picture) return undefined;
  const followsLevel = 'letter' in picture && picture.followsLevel;
  return `scenes/${followsLevel ? scenePicture(storyIdIn(story), picture.letter, level) : sceneCell(scene, 0, story)}`;
}

export const isAsked = ({ text, answers }: Question): boolean => text.trim() !== '' && answers.length > 0;
export const isMidwayHeading = (heading: string): boolean => isMidway({ headed: kindHeaded(heading) });

function storyText({ scenes, questions }: Level): string {
  const segments = scenes.map(({ text }, index) => {
    const midway = questions.filter((question) => question.midway?.scene === index);
    const after = midway.map(
      (question) => `${isAsked(question) ? '* ' : ''}${asWords(question.midway?.textAfter ?? '')}`,
    );
    return [asWords(text), ...after].join(' ').trim();
  });
  return segments.slice(0, segments.findLastIndex(Boolean) + 1).join(' // ');
}

/** The reader gives each `*` the next midway question by number, so the numbers must follow the scenes. */
function headingsOf({ questions }: Level): string[] {
  const place = ({ midway }: Question): number => midway?.scene ?? Number.MAX_SAFE_INTEGER;
  const midway = questions.filter(({ heading }) => isMidwayHeading(heading)).sort((a, b) => place(a) - place(b));
  const headings = midway.map(({ heading }) => heading).sort((a, b) => numberIn(a) - numberIn(b));
  return questions.map((question) => headings[midway.indexOf(question)] ?? question.heading);
}

function questionCells(question: Question, heading: string, index: number): Cell[] {
  const { text, answers, about, feedback, seconds, type } = question;
  const right = answers.filter(({ isRight }) => isRight);
  const isUsual = answers.length === 0 || (right.length === 1 && right[0] === answers[0]);
  const field = (name: Field['name']): Cell[2] => ({ name, question: index });
  return [
    [heading, text, field('question')],
    [`${heading} ${ANSWERS}`, listCell(answers.map((answer) => answer.text)), field('answers')],
    [
      `${heading} ${DETAILS.right}`,
      isUsual ? '' : listCell(right.map((answer) => answer.text)) || '(none)',
      field('answers'),
    ],
    [`${heading} ${DETAILS.feedback}`, feedback, field('details')],
    [`${heading} ${DETAILS.seconds}`, seconds, field('details')],
    [`${heading} ${DETAILS.scene}`, about === undefined ? '' : String(about + 1), field('details')],
    [`${heading} ${DETAILS.type}`, type, field('details')],
  ];
}

/** In groups, so that a column which only a later level has still stands among its own kind. */
function cellsOf(level: Level, draft: Draft, story: string): Cell[][] {
  const ownNames = draft.people.filter(({ isOwn }) => isOwn).map(({ name }) => name);
  const headings = headingsOf(level);
  return [
    [
      ['Level', String(level.level)],
      [TITLE_HEADING, draft.title, { name: 'title' }],
      ['Language', draft.language, { name: 'language' }],
      ['Only for', listCell(draft.onlyFor)],
      ['Characters', listCell([...new Set([...level.characters, ...ownNames])])],
    ],
    level.scenes.map((scene, index) => [
      `Scene ${index + 1} graphic`,
      sceneCell(scene, index, story),
      { name: 'picture', scene: index },
    ]),
    [['Story', storyText(level), { name: 'words' }]],
    level.questions.flatMap((question, index) => questionCells(question, headings[index] ?? '', index)),
    Object.entries(level.notes),
  ];
}

/** `story` is its name, such as `Story-Kite`. `fields` is by the names of cells, such as `G2`. */
export function writeSheet(draft: Draft, story: string): { rows: string[][]; fields: Map<string, Field> } {
  const groups = draft.levels.map((level) => cellsOf(level, draft, story));
  const inOrder = (groups[0] ?? []).flatMap((_, group) => groups.flatMap((each) => each[group] ?? []));
  const isNeeded = ([heading, text, field]: Cell): boolean =>
    text !== '' || field?.name === 'words' || field?.name === 'question' || heading.endsWith(ANSWERS);
  const needed = new Set(inOrder.filter(isNeeded).map(([heading]) => heading));
  const headings = [...new Set(inOrder.map(([heading]) => heading))].filter((heading) => needed.has(heading));
  const fields = new Map<string, Field>();
  const rows = groups.map((each, index) => {
    const cells = new Map(each.flat().map((cell) => [cell[0], cell]));
    return headings.map((heading, column) => {
      const [, text = '', field = { name: 'story' as const }] = cells.get(heading) ?? [];
      fields.set(cellName(column, index + 2), { ...field, level: draft.levels[index]?.level });
      return text;
    });
  });
  const comments = draft.comments.map((text) => [text.startsWith('#') ? text : `# ${text}`]);
  return { rows: [headings, ...rows, ...comments], fields };
}
