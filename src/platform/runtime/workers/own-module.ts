import { LIBRARY_GLOBAL } from '../../nodes/own/own-node.ts';
import { page } from './worker-side.ts';

/** Runs the module of a lab's own node or activity, and gives its exports. */
export async function importOwnModule(name: string): Promise<Record<string, unknown>> {
  const [code, library] = await Promise.all([page.codeOf(name), import('../../../ros-nodes/own-library.ts')]);
  Object.assign(globalThis, { [LIBRARY_GLOBAL]: library });
  const url = URL.createObjectURL(new Blob([`${code}\n//# sourceURL=${name}.js`], { type: 'text/javascript' }));
  return import(/* @vite-ignore */ url);
}
