export type * from './node.ts';
export { seededRandom } from './random.ts';
export { NODE_NAMES, NODES, type NodeName } from './registry.ts';
