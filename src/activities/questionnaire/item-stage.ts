import { opalCommand } from '../../core/messages/parse-command.ts';
import { PASS_BUTTON } from '../../core/stage/measure-names.ts';
import type { GameContext } from '../../platform/play/game-context.ts';
import type { Play } from '../../platform/play/play.ts';
import type { Item } from './item.ts';
import type { ItemOption } from './scales.ts';

/** Shows a questionnaire's item, and reads it out for a child who cannot read. */

/** Of a longer scale, only the ends are named. */
const MOST_POINTS_NAMED = 5;
const LAST_SENTENCE = /(?<=[.!?]\s|[。！？])[^.!?。！？]+[?？]$/;

/** An order fills a row of numbered places above its options. A gap keeps the pass from looking like a last point. */
export function showItem(
  game: Pick<GameContext, 'wording' | 'clear' | 'send' | 'showPiece'>,
  { kind }: Item,
  options: ItemOption[],
  ranked: readonly string[],
): void {
  const pass = { name: PASS_BUTTON, picture: `buttons/${PASS_BUTTON}`, label: game.wording.line('say pass') };
  const setup = { numScenes: options.length, scenesInOrder: false, numAnswers: options.length + 2 };
  game.clear();
  if (kind === 'order') game.send('SETUP_STORY_SCENE', setup);
  for (const [index, option] of options.entries()) {
    const rank = ranked.indexOf(option.name) + 1;
    game.showPiece(option, { slot: rank || index + 1, isAnswerSlot: rank === 0 });
  }
  game.showPiece(pass, { slot: setup.numAnswers, isAnswerSlot: true });
}

function light(play: Play, name: string): void {
  play.options.toTablet(opalCommand('HIGHLIGHT_OBJECT', name));
}

/** Each option glows as it is named. The question comes again last, so that it is what the child has in mind. */
export async function nameOptions(play: Play, item: Item, options: ItemOption[], explainsPass: boolean): Promise<void> {
  const isLong = item.kind === 'scale' && options.length > MOST_POINTS_NAMED;
  const named = options.filter((_, index) => !isLong || index === 0 || index === options.length - 1);
  const pass = explainsPass ? [{ name: PASS_BUTTON, label: '{how to pass}' }] : [];
  const again = { name: '', label: LAST_SENTENCE.exec(item.wording)?.[0] ?? item.wording };
  for (const { name, label } of [...named, ...pass, again]) {
    if (play.responses.isHolding || play.state.isEnding) break;
    light(play, name);
    await play.say(label);
  }
  light(play, '');
}
