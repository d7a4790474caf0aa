import { messageOf, quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { Problems } from '../../../formats/problems.ts';
import type { Checking } from '../../../platform/check/checking.ts';
import { wordingOf } from '../../../platform/content/languages/story-language.ts';
import { simulatedContext } from '../../../platform/play/simulation.ts';
import type { Game } from '../game/game.ts';
import { preparePlayLine } from '../play/calls.ts';

/** Prepares the activity of each PLAY line, as a session does before it starts. */
export async function checkPlayLines(game: Game, { content, problems, activities }: Checking): Promise<void> {
  const { languages, language, scripts } = game;
  for (const line of [...scripts.values()].flat().filter((each) => each.op === 'playActivity')) {
    const { name, level = 1, place } = line;
    if (!activities.names.includes(name)) {
      const help = suggestion(name, activities.names);
      problems.warn(place, `${quote(name)} is not a bundled activity, so it needs opal serve --activity.${help}`);
      continue;
    }
    const found = new Problems();
    const setting = { content, languages, wording: wordingOf(language, languages), problems: found, ownLevel: 1 };
    try {
      const { activity } = await preparePlayLine(line, simulatedContext(content, 'check'), activities.find, setting);
      const { title = name, levels = 1 } = activity;
      if (level > levels) problems.warn(place, `${title} has no level ${level}. It plays at level ${levels}.`);
    } catch (error) {
      problems.error(place, messageOf(error));
    }
    // An activity gives its own name as the place of a fault that is in none of its files.
    for (const { severity, message, ...at } of found.all)
      problems[severity === 'error' ? 'error' : 'warn'](at.file === name ? place : at, message);
  }
}
