import type { Content } from '../../../formats/files/content.ts';
import { type FaceVariant, facePicture, shownFace } from '../../../formats/files/face-names.ts';
import { EMOTIONS } from '../../../platform/content/questions/emotions.ts';
import type { StoryScript } from '../model/story-script.ts';

/** At the upper levels a child must read the feeling, and cannot match tears or the scene's own drawing. */

const FIRST_UNMARKED_LEVEL = 6;
const FIRST_MILD_LEVEL = 9;
const USUAL_FACE = /^answers\/([^/]+)_([a-z]+)\.png$/;

/** One that nobody in the story shows, or else one that this person does not. Levels take turns among them. */
function freshExpression(look: string, emotion: string, shown: string[], level: number): FaceVariant['expression'] {
  const all = [1, 2, 3] as const;
  const notTheirs = all.filter((expression) => !shown.includes(shownFace(look, emotion, expression)));
  const nobodys = notTheirs.filter(
    (expression) => !shown.some((face) => face.endsWith(shownFace('', emotion, expression))),
  );
  const choices = nobodys.length > 0 ? nobodys : notTheirs;
  return choices[level % choices.length] ?? 1;
}

/** Only the folders of drawn faces change, in stories from spreadsheets. Lines keep their places and objects their names. */
export function withLevelFaces(story: StoryScript, content: Content): StoryScript {
  const { level, scenes, scenePlaces, lines } = story;
  if (level < FIRST_UNMARKED_LEVEL || !scenePlaces) return story;
  const shown = scenes.flatMap((scene) => content.picture(`scenes/${scene}`)?.drawnFaces ?? []);
  const forLevel = (picture: string): string => {
    const [, look = '', word] = USUAL_FACE.exec(picture) ?? [];
    const emotion = EMOTIONS.find((each) => each === word);
    if (!emotion || !content.picture(picture)?.drawnFaces) return picture;
    return facePicture(
      look,
      emotion,
      freshExpression(look, emotion, shown, level),
      level >= FIRST_MILD_LEVEL ? 'mild' : 'strong',
    );
  };
  return {
    ...story,
    lines: lines.map((line) => (line.op === 'loadAnswers' ? { ...line, answers: line.answers.map(forLevel) } : line)),
  };
}
