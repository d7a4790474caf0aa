import type { Bus } from '../../core/bus/bus.ts';
import type { Journal } from '../../core/journal/journal.ts';
import type { Clock } from '../../core/util/clock.ts';
import type { Content } from '../../formats/files/content.ts';
import type { AudioOutput } from '../audio/output.ts';
import type { Alerts } from '../client/alerts.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import type { OriginalStudy } from '../library/original-study.ts';
import type { Pictures } from '../view/pictures.ts';

/** What a session needs of the page. */
export interface SessionParts {
  bus: Bus;
  clock: Clock;
  audio: AudioOutput;
  pictures: Pictures;
  journal: Journal;
  alerts: Alerts;
  originalStudy: OriginalStudy;
  roster: RosterCopy;
  content(): Content;
  screenHeight(): number;
}
