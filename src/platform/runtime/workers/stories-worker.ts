import * as stories from '../../../activities/stories/play/index.ts';
import * as manager from '../../../ros-nodes/manager/index.ts';
import * as robot from '../../../ros-nodes/robot/index.ts';
import { serveNodes } from './serve-nodes.ts';

serveNodes<'stories'>({ stories, manager, robot });
