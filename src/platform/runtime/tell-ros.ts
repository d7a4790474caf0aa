import type { Bus } from '../../core/bus/bus.ts';
import { GAME_COMMAND, ROBOT_COMMAND } from '../../core/messages/constants.ts';
import { CONSOLE_FRAME, GAME_TOPICS } from '../../core/messages/topics.ts';

/** What the tablet itself says to a robot or a game on ROS, when play must stop. */

// Other tablets on the bridge ignore what has this frame.
const header = { frame_id: CONSOLE_FRAME };

export function interruptRobot(bus: Bus): void {
  bus.publish(GAME_TOPICS.robotCommand, { header, command: ROBOT_COMMAND.DO, interrupt: true });
}

export function tellController(bus: Bus, game: number, command: 'PAUSE' | 'CONTINUE'): void {
  bus.publish(GAME_TOPICS.command, { header, game, command: GAME_COMMAND[command] });
}
