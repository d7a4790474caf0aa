import type { StartNode } from './node.ts';

interface NodeEntry {
  /** Nodes of one group share a worker. */
  worker: 'stories' | 'sound' | 'sensors';
  summary: string;
  load(): Promise<{ start: StartNode }>;
}

export const NODES = {
  stories: { worker: 'stories', summary: 'Plays the story game', load: () => import('./stories/index.ts') },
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
} satisfies Record<string, NodeEntry>;

export type NodeName = keyof typeof NODES;

export const NODE_NAMES = Object.keys(NODES) as NodeName[];

/** What runs when there is no rosbridge. */
export const STANDALONE_NODES: NodeName[] = ['stories', 'manager', 'robot'];
