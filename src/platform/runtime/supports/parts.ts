import type { Bus } from '../../../core/bus/bus.ts';
import type { Clock } from '../../../core/util/clock.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { AudioOutput } from '../../audio/output.ts';
import type { Settings } from '../../client/settings.ts';
import type { ChildProfile } from '../../study/child-profile.ts';
import type { GameWatcher } from '../game-watch.ts';
import type { SessionWriter } from '../session-writer.ts';
import type { Tablet } from '../tablet.ts';

/** What the supports need of a session. */
export interface SupportParts {
  bus: Bus;
  clock: Clock;
  audio: Pick<AudioOutput, 'play'>;
  content(): Content;
  settings: Settings;
  child: Pick<ChildProfile, 'language'>;
  tablet: Tablet;
  writer: Pick<SessionWriter, 'add'>;
  /** An activity runs in this page. It may not be the game whose turn it is. */
  hasGame: boolean;
  games: Pick<GameWatcher, 'followed' | 'changed'>;
}
