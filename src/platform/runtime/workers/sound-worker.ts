import * as announce from '../../../ros-nodes/announce/index.ts';
import * as cyborg from '../../../ros-nodes/cyborg/index.ts';
import * as reader from '../../../ros-nodes/reader/index.ts';
import * as sound from '../../../ros-nodes/sound/index.ts';
import * as speech_relay from '../../../ros-nodes/speech_relay/index.ts';
import * as tts from '../../../ros-nodes/tts/index.ts';
import * as yak from '../../../ros-nodes/yak/index.ts';
import { serveGroup } from './serve-nodes.ts';

serveGroup<'sound'>({ sound, yak, tts, cyborg, speech_relay, announce, reader });
