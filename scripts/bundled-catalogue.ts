import { writeCatalogue } from '../src/activities/stories/game/catalogue.ts';
import { GameReader } from '../src/activities/stories/game/game.ts';
import { Content, type Layer } from '../src/formats/files/content.ts';
import { describeProblem, isError, Problems } from '../src/formats/problems.ts';

/** A faulty bundled story stops the build, since nothing reads it again until a child is waiting. */
export async function bundledCatalogue(layer: Layer): Promise<string> {
  const problems = new Problems();
  const { stories } = await new GameReader(new Content([layer]), problems).read('general');
  const errors = problems.all.filter(isError);
  if (errors.length > 0) throw new Error(errors.map(describeProblem).join('\n'));
  return writeCatalogue(stories, layer);
}
