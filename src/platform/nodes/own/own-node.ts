import * as v from 'valibot';
import { byName, TEXT, type TypeOf } from '../../../core/util/shapes.ts';

/** A user's node as `opal serve` hands it over: one module with its imports joined in, or why there is none. */
const OWN_NODE = v.union([v.object({ code: TEXT }), v.object({ problem: TEXT })]);
export type OwnNode = TypeOf<typeof OWN_NODE>;

/** What `/nodes.json` gives, and a tablet keeps for when it is offline. */
export const OWN_NODES = v.object({ version: v.literal(1), nodes: byName(OWN_NODE) });
export type OwnNodes = TypeOf<typeof OWN_NODES>;

/** The global on which a node's module finds the library. */
export const LIBRARY_GLOBAL = 'opalLibrary';
