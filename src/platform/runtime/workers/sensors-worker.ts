import * as base from '../../../ros-nodes/base/index.ts';
import * as force from '../../../ros-nodes/force/index.ts';
import * as goto from '../../../ros-nodes/goto/index.ts';
import * as light from '../../../ros-nodes/light/index.ts';
import * as microphone from '../../../ros-nodes/microphone/index.ts';
import * as pose2d from '../../../ros-nodes/pose2d/index.ts';
import { serveGroup } from './serve-nodes.ts';

serveGroup<'sensors'>({ microphone, force, light, base, pose2d, goto });
