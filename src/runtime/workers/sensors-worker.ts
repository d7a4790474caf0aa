import * as base from '../../nodes/base/index.ts';
import * as force from '../../nodes/force/index.ts';
import * as goto from '../../nodes/goto/index.ts';
import * as light from '../../nodes/light/index.ts';
import * as microphone from '../../nodes/microphone/index.ts';
import * as pose2d from '../../nodes/pose2d/index.ts';
import { serveNodes } from './serve-nodes.ts';

serveNodes<'sensors'>({ microphone, force, light, base, pose2d, goto });
