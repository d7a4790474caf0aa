import { coalesced } from '../../core/util/coalesce.ts';
import { messageOf } from '../../core/util/errors.ts';
import { parseAs } from '../../core/util/shapes.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import { download } from '../../formats/files/remote.ts';
import { APP_URL, withToken } from '../client/server.ts';
import { OWN_NODES, type OwnNodes } from '../nodes/own/own-node.ts';
import { storedFile, storeFiles } from './content-database.ts';

/** The code of the user's own nodes: from the server, or else from this tablet's copy. It is never part of any content. */

const [OWNER, COPY] = ['own nodes', 'nodes.json'];
const SERVER_TIMEOUT_MS = 3000;
const COPY_TIMEOUT_MS = 2000;

async function fetchAndKeep(): Promise<OwnNodes> {
  const bytes = new Uint8Array(await (await download(withToken(new URL('nodes.json', APP_URL)))).arrayBuffer());
  const nodes = parse(bytes);
  // A tablet that cannot keep a copy can still run them now.
  await withTimeout(storeFiles(OWNER, [[COPY, bytes]]), COPY_TIMEOUT_MS).catch(() => undefined);
  return nodes;
}

function parse(bytes: Uint8Array): OwnNodes {
  const nodes = parseAs(OWN_NODES, new TextDecoder().decode(bytes));
  if (!nodes) throw new Error('nodes.json is damaged, or the server is newer than this page, which needs a reload');
  return nodes;
}

async function readCopy(): Promise<OwnNodes | undefined> {
  const bytes = await withTimeout(storedFile(OWNER, COPY), COPY_TIMEOUT_MS);
  return bytes && parse(bytes);
}

/** Loads the code, and renews the tablet's copy. Only a tablet with no copy waits long for the server. */
export const loadOwnNodes = coalesced(async (): Promise<OwnNodes> => {
  const fetching = fetchAndKeep();
  const fresh = await withTimeout(fetching, SERVER_TIMEOUT_MS).catch(() => undefined);
  return fresh ?? (await readCopy().catch(() => undefined)) ?? fetching;
});

export async function codeOfNode(name: string): Promise<string> {
  const { nodes } = await loadOwnNodes().catch((error) => {
    throw new Error(`This tablet has no copy of it, and the server gave none (${messageOf(error)}).`);
  });
  const node = Object.hasOwn(nodes, name) ? nodes[name] : undefined;
  if (!node) throw new Error('The server no longer has it. Start opal serve with --node or --activity and its file.');
  if ('problem' in node) throw new Error(node.problem);
  return node.code;
}
