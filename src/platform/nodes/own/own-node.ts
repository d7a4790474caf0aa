/** A user's node as `opal serve` hands it over: one module with its imports joined in, or why there is none. */
export type OwnNode = { code: string } | { problem: string };

/** What `/nodes.json` gives, and a tablet keeps for when it is offline. */
export interface OwnNodes {
  version: 1;
  nodes: Record<string, OwnNode>;
}

/** The global on which a node's module finds the library. */
export const LIBRARY_GLOBAL = 'opalLibrary';
