import type { Layer } from '../../formats/files/content.ts';
import { reportUnreadable } from '../../formats/files/read-json.ts';
import type { Problems } from '../../formats/problems.ts';
import { storyIdOf } from '../content/drawings/drawings.ts';
import { readScenesFile, scenesFilesIn } from '../content/drawings/scenes-files.ts';

/** Names the faults of a layer's scenes files, and what two of them both give. */
export async function checkScenesFiles(layer: Layer, problems: Problems): Promise<void> {
  const stories = new Map<string, string>();
  const people = new Map<string, { path: string; appearance: string }>();
  for (const file of scenesFilesIn(layer)) {
    const { path } = file;
    const id = storyIdOf(path);
    const twin = stories.get(id.toLowerCase());
    if (twin)
      problems.error({ file: path }, `This and ${twin} both draw the scenes of ${id}. Keep one, or rename one.`);
    stories.set(id.toLowerCase(), path);
    const read = await readScenesFile(file).catch((error) => reportUnreadable(path, error, problems));
    for (const fault of read?.faults ?? []) problems.error({ file: path }, fault);
    for (const [name, parts] of read?.cast ?? []) {
      const appearance = JSON.stringify(parts, Object.keys(parts).sort());
      const first = people.get(name) ?? { path, appearance };
      people.set(name, first);
      if (first.appearance !== appearance)
        problems.error(
          { file: path },
          `${name} has another look in ${first.path}, and a name has one set of answer faces. Make them alike, or rename one.`,
        );
    }
  }
}
