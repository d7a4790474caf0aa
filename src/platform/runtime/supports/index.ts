import type { Cancel } from '../../../core/util/clock.ts';
import type { PointerReport } from '../../view/pointers.ts';
import { answerButtons } from './child-buttons.ts';
import { Chooser } from './chooser.ts';
import type { SupportParts } from './parts.ts';
import { followPauses } from './pauses.ts';
import { RobotTalk } from './robot-talk.ts';
import { Scanner } from './scanner.ts';
import { onSwitchKeys } from './switch-keys.ts';
import { TouchHelper } from './touch-helper.ts';

/** The supports that the tablet itself gives, whatever controls it. */
export function giveSupports(parts: SupportParts): { touch(report: PointerReport): void; stop: Cancel } {
  const talk = new RobotTalk(parts);
  const chooser = new Chooser(parts);
  const touches = new TouchHelper(parts, chooser);
  const scanner = parts.settings.supports.access === 'switch' ? new Scanner(parts, chooser, talk) : undefined;
  const stops = [
    followPauses(parts),
    answerButtons(parts, talk),
    ...(scanner ? [onSwitchKeys((key) => scanner.press(key)), () => scanner.stop()] : []),
    ...[talk, chooser, touches].map((part) => () => part.stop()),
  ];
  return {
    touch: (report) => touches.hear(report),
    stop() {
      for (const stop of stops) stop();
    },
  };
}
