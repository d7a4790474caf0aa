import { messageOf } from '../../../core/util/errors.ts';
import { remembering } from '../../../core/util/remember.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import { type Line, parseInstruction } from '../scripts/script.ts';
import { languageComment } from './language-comment.ts';
import type { Passage, Question, Scene, Story } from './story.ts';
import type { StoryScript } from './story-script.ts';

export interface WrittenScript extends StoryScript {
  /** The script as `opal import` writes it. */
  text: string;
}

type Fields = [place: Place, ...fields: (string | number)[]] & Pick<Line, 'isSinceFirstRelease'>;

const PAUSE_AFTER_ENDING_SECONDS = 2;
const PAUSE_AFTER_QUESTION_SECONDS = 1;

// A story's levels share most of their lines.
const instructionIn = remembering(parseInstruction);

function say({ text, place }: Passage): Fields[] {
  return text === '' ? [] : [[place, 'ROBOT', 'DO', text]];
}

function highlight(place: Place, scene: number): Fields {
  return [place, 'OPAL', 'HIGHLIGHT', `scene${scene}`];
}

/** Turns the glow off, or moves it, so that no question is asked while another scene glows. */
function correctGlow(place: Place, scene?: number): Fields {
  const fields: Fields = scene === undefined ? [place, 'OPAL', 'HIGHLIGHT'] : highlight(place, scene);
  return Object.assign(fields, { isSinceFirstRelease: true } as const);
}

/** `midway` has the scene that glows afterwards, if the rest of it is still to be told. */
function ask(question: Question, midway?: { goesOnWith?: number }): Fields[] {
  const { place, options, optionsPlace, scene } = question;
  const pictures = options.flatMap(({ picture }) => picture ?? []);
  const pictureList = pictures.some((picture) => picture.includes(','))
    ? JSON.stringify(pictures)
    : pictures.join(', ');
  const withPictures = (line: Fields): Fields[] => (pictures.length > 0 ? [line] : []);
  const glowOn = (lit?: number): Fields[] => (scene === undefined && !midway ? [] : [correctGlow(place, lit)]);
  const hasRight = options.some(({ isRight }) => isRight);
  // The tablet reports a press as an answer only on a marked picture, so with no right answer all are marked alike.
  const names = (areRight: boolean): string =>
    JSON.stringify(options.filter(({ isRight }) => (isRight || !hasRight) === areRight).map(({ name }) => name));
  return [
    [place, 'QUESTION', question.type, question.number],
    ...withPictures([optionsPlace, 'OPAL', 'LOAD_ANSWERS', pictureList]),
    [optionsPlace, 'OPAL', 'SET_CORRECT', `{"correct":${names(true)}, "incorrect":${names(false)}}`],
    ...glowOn(scene),
    ...say(question),
    [place, 'WAIT', hasRight ? 'CORRECT_INCORRECT' : 'CHOICE', question.answerSeconds],
    ...say({ text: question.feedback, place: optionsPlace }),
    ...withPictures([optionsPlace, 'OPAL', 'CLEAR', 'ANSWERS']),
    ...glowOn(midway?.goesOnWith),
    [place, 'PAUSE', PAUSE_AFTER_QUESTION_SECONDS],
  ];
}

function tell({ telling }: Scene, index: number): Fields[] {
  if (!telling) return [];
  const parts = telling.parts.flatMap((part, at) => {
    const isTold = telling.parts.slice(at + 1).every((later) => 'options' in later || later.text === '');
    return 'options' in part ? ask(part, { goesOnWith: isTold ? undefined : index }) : say(part);
  });
  return [highlight(telling.place, index), ...parts];
}

/** The one way that a story becomes a script. Every word, picture and time limit in it comes from the story. */
export function writeScript(story: Story, problems: Problems): WrittenScript {
  const { name, level, source, scenes, ending, questions, language, likelyLanguage, onlyFor } = story;
  const written: Fields[] = [
    ...scenes.flatMap(tell),
    ...say(ending),
    correctGlow(ending.place),
    [ending.place, 'PAUSE', PAUSE_AFTER_ENDING_SECONDS],
    ...questions.flatMap((question) => ask(question)),
  ];
  const lines: Line[] = [];
  let text = languageComment(language);
  for (const each of written) {
    const [place, ...fields] = each;
    const line = fields.join('\t');
    try {
      lines.push({ place, ...instructionIn(line), ...(each.isSinceFirstRelease && { isSinceFirstRelease: true }) });
      text += `${line}\n`;
    } catch (error) {
      problems.error(place, messageOf(error));
    }
  }
  const scenePlaces = scenes.map(({ place }) => place);
  return {
    name,
    level,
    source,
    language,
    likelyLanguage,
    ...(onlyFor && { onlyFor }),
    scenes: scenes.map(({ picture }) => picture),
    scenePlaces,
    lines,
    text,
  };
}
