import { loadBundledActivity } from '../activities/list.ts';
import type { StartNode } from '../platform/nodes/node.ts';
import type { Options } from '../platform/nodes/options.ts';

export interface LoadedNode {
  start: StartNode;
  OPTIONS?: Options;
}

/** Nodes of one group share a worker. Every activity runs in `stories`, beside the manager and the robot. */
export type WorkerGroup = 'stories' | 'sound' | 'sensors';

interface NodeEntry {
  worker: WorkerGroup;
  summary: string;
  load(): Promise<LoadedNode>;
}

async function loadStoryGame(): Promise<LoadedNode> {
  const { startActivity } = await import('../platform/play/start-activity.ts');
  return { start: (context) => startActivity(context, 'stories', loadBundledActivity) };
}

/** Any activity can run as a node. Only the story game is listed, so that a lab's own node may have another's name. */
export const NODES = {
  stories: { worker: 'stories', summary: 'Plays the story game', load: loadStoryGame },
  manager: {
    worker: 'stories',
    summary: 'Starts the game, and moves it on after a timeout',
    load: () => import('./manager/index.ts'),
  },
  robot: {
    worker: 'stories',
    summary: 'Speaks and acts for a robot, through the toucan',
    load: () => import('./robot/index.ts'),
  },
  sound: {
    worker: 'sound',
    summary: 'Plays sound_play requests: built-in sounds, files and speech',
    load: () => import('./sound/index.ts'),
  },
  yak: {
    worker: 'sound',
    summary: 'Passes one request every few seconds to the sound node',
    load: () => import('./yak/index.ts'),
  },
  tts: {
    worker: 'sound',
    summary: 'Speaks the goals of PAL’s text-to-speech action',
    load: () => import('./tts/index.ts'),
  },
  cyborg: {
    worker: 'sound',
    summary: 'Plays files and speaks, and says when each has ended',
    load: () => import('./cyborg/index.ts'),
  },
  speech_relay: {
    worker: 'sound',
    summary: 'Repeats the latest speech command each second',
    load: () => import('./speech_relay/index.ts'),
  },
  announce: {
    worker: 'sound',
    summary: 'Says “BACKING UP!” through the sound node while the base reverses',
    load: () => import('./announce/index.ts'),
  },
  reader: {
    worker: 'sound',
    summary: 'Reads the open EPUB book aloud, and turns its pages',
    load: () => import('./reader/index.ts'),
  },
  microphone: {
    worker: 'sensors',
    summary: 'Simulates utterances, by id',
    load: () => import('./microphone/index.ts'),
  },
  force: { worker: 'sensors', summary: 'Simulates a force sensor', load: () => import('./force/index.ts') },
  light: {
    worker: 'sensors',
    summary: 'Measures the light in a real or simulated camera',
    load: () => import('./light/index.ts'),
  },
  base: { worker: 'sensors', summary: 'Simulates a wheeled base', load: () => import('./base/index.ts') },
  pose2d: {
    worker: 'sensors',
    summary: 'Gives x, y and yaw from the odometry',
    load: () => import('./pose2d/index.ts'),
  },
  goto: { worker: 'sensors', summary: 'Drives the base to move_base goals', load: () => import('./goto/index.ts') },
} satisfies Record<string, NodeEntry>;

export type NodeName = keyof typeof NODES;

export type NodeOfGroup<Group extends WorkerGroup> = {
  [Name in NodeName]: (typeof NODES)[Name]['worker'] extends Group ? Name : never;
}[NodeName];

export const NODE_NAMES = Object.keys(NODES) as NodeName[];

/** What runs beside an activity when there is no rosbridge. */
export const STAND_INS: NodeName[] = ['manager', 'robot', 'sound'];

export function isBuiltInNode(name: string): name is NodeName {
  return Object.hasOwn(NODES, name);
}

/** Undefined for a lab's own node, which has a worker to itself. */
export function workerOf(node: string, activity: string): WorkerGroup | undefined {
  if (node === activity) return 'stories';
  return isBuiltInNode(node) ? NODES[node].worker : undefined;
}
