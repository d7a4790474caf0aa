import * as announce from '../../nodes/announce/index.ts';
import * as cyborg from '../../nodes/cyborg/index.ts';
import * as reader from '../../nodes/reader/index.ts';
import * as sound from '../../nodes/sound/index.ts';
import * as speech_relay from '../../nodes/speech_relay/index.ts';
import * as tts from '../../nodes/tts/index.ts';
import * as yak from '../../nodes/yak/index.ts';
import { serveNodes } from './serve-nodes.ts';

serveNodes<'sound'>({ sound, yak, tts, cyborg, speech_relay, announce, reader });
