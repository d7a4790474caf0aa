import * as manager from '../../nodes/manager/index.ts';
import * as robot from '../../nodes/robot/index.ts';
import * as stories from '../../nodes/stories/index.ts';
import { serveNodes } from './serve-nodes.ts';

serveNodes<'stories'>({ stories, manager, robot });
