import { stat } from 'node:fs/promises';
import { basename, extname, resolve } from 'node:path';
import type { BuildFailure, Plugin } from 'esbuild';
import { coalesced } from '../../core/util/coalesce.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { LIBRARY_GLOBAL, type OwnNode, type OwnNodes } from '../../platform/nodes/own/own-node.ts';
import { isBuiltInNode } from '../../ros-nodes/registry.ts';
import { type Route, sendJson } from './respond.ts';

const MODULE_FILE = /\.m?[jt]s$/i;
const MAX_CODE_BYTES = 5e6;

export async function requireModuleFile(path: string, kind: 'node' | 'activity'): Promise<void> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) throw new Error(`There is no ${kind} file at ${path}.`);
  if (!MODULE_FILE.test(path)) throw new Error(`${path} is not a .js, .mjs or .ts file.`);
}

export const isTaken = (name: string): boolean => isBuiltInNode(name) || name === 'none';

/** The files of `--node`, by the names that `nodes=` calls them. Throws where one is missing or cannot be named. */
export async function findOwnNodes(paths: readonly string[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const path of paths) {
    const name = basename(path, extname(path)).toLowerCase();
    await requireModuleFile(path, 'node');
    if (!/^[\p{L}\p{N}_-]+$/u.test(name))
      throw new Error(`A node is named by its file, so rename ${path} with only letters, digits, _ and -.`);
    if (isTaken(name) || files.has(name)) throw new Error(`The node name ${quote(name)} is taken. Rename ${path}.`);
    files.set(name, resolve(path));
  }
  return files;
}

/** The tablet has the library already, so a node needs no copy of it, nor a project that has it installed. */
function libraryFromTablet(names: string[]): Plugin {
  const contents = `export const { ${names.join(', ')} } = globalThis.${LIBRARY_GLOBAL};`;
  return {
    name: 'opal-tablet',
    setup(build) {
      build.onResolve({ filter: /^opal-tablet(\/(messages|bus|nodes|activities))?$/ }, () => ({
        path: 'opal-tablet',
        namespace: 'tablet',
      }));
      build.onLoad({ filter: /./, namespace: 'tablet' }, () => ({ contents }));
    },
  };
}

function describeFailure(error: unknown): string {
  const [first] = (error as Partial<BuildFailure>).errors ?? [];
  if (!first) return messageOf(error);
  return first.location ? `${basename(first.location.file)}, line ${first.location.line}: ${first.text}` : first.text;
}

export async function bundle(path: string): Promise<OwnNode> {
  const [{ build }, library] = await Promise.all([import('esbuild'), import('../../ros-nodes/own-library.ts')]);
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      write: false,
      logLevel: 'silent',
      plugins: [libraryFromTablet(Object.keys(library))],
    });
    const code = outputFiles[0]?.text ?? '';
    return code.length > MAX_CODE_BYTES ? { problem: 'With its imports, it is past the limit of 5 MB.' } : { code };
  } catch (error) {
    return { problem: describeFailure(error) };
  }
}

/** A node that cannot be read is logged, and is still served, so that the tablet can say why it does not run. */
export async function ownNodesRoute(files: Map<string, string>, log: (text: string) => void): Promise<Route> {
  // The files are read for each request, so that an edit needs no restart of the server.
  const read = coalesced(async (): Promise<OwnNodes> => {
    const nodes = await Promise.all([...files].map(async ([name, path]) => [name, await bundle(path)] as const));
    for (const [name, node] of nodes) if ('problem' in node) log(`The ${name} node cannot run. ${node.problem}`);
    return { version: 1, nodes: Object.fromEntries(nodes) };
  });
  await read();
  return async (_request, response) => sendJson(response, await read());
}
