import { CONTROLLER } from '../../core/journal/game-turns.ts';
import { defineActivity } from '../../platform/play/activity.ts';

/**
 * A program on ROS drives the stage, and the tablet only watches. Its level is that of its START, its metrics are the
 * `performance` of its END, and what a reload brings back is the stage itself.
 */
export default defineActivity({ name: CONTROLLER, title: 'A controller on ROS', isOnRos: true });
