import type { Content } from '../../../formats/files/content.ts';
import type { Problems } from '../../../formats/problems.ts';
import type { Languages } from '../../../platform/content/languages/languages.ts';
import type { ProbeFace } from '../../probe/face.ts';
import type { Item } from '../../questionnaire/measure.ts';
import type { StoryScript } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';

/** What PROBE and ASK lines play, by the name that the line gives. */
export interface Measures {
  photos: Map<string, ProbeFace[]>;
  questionnaires: Map<string, Item[]>;
}

const isMeasure = ({ op }: Line): boolean => op === 'probeFaces' || op === 'askSheet' || op === 'playActivity';

/** Reads all that the PROBE and ASK lines of a session name. The readers load only if there is such a line. */
export async function readMeasures(
  { scripts, stories }: { scripts: Map<string, Line[]>; stories: StoryScript[] },
  setting: { content: Content; languages: Languages },
  problems: Problems,
): Promise<Measures> {
  const measures: Measures = { photos: new Map(), questionnaires: new Map() };
  for (const { place } of stories.flatMap(({ lines }) => lines.filter(isMeasure)))
    problems.error(
      place,
      'PROBE, ASK and PLAY would clear the story’s pictures. Move this line to the session’s script.',
    );
  for (const line of [...scripts.values()].flat()) {
    if (line.op === 'askSheet' && !measures.questionnaires.has(line.file)) {
      const { readQuestionnaire } = await import('../../questionnaire/read-questionnaire.ts');
      measures.questionnaires.set(line.file, await readQuestionnaire(line, setting, problems));
    } else if (line.op === 'probeFaces' && line.folder !== '') {
      const { readProbePhotos } = await import('../../probe/photos.ts');
      const feelings = setting.languages.feelingsOfAll();
      measures.photos.set(line.folder, readProbePhotos(setting.content, line, feelings, problems));
    }
  }
  return measures;
}
