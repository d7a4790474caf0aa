import type { Plugin } from 'vite';

/**
 * Vite bundles each worker apart from the pages. A worker that reaches `activities/list.ts` would so get its own copy of
 * every content hook, which only pages use, for every tablet to store.
 */
export function noHooksInWorkers(): Plugin {
  return {
    name: 'no-hooks-in-workers',
    load: (id) =>
      /\/src\/activities\/[^/]+\/content\.ts$/.test(id)
        ? "throw new Error('A worker has no content hooks.');"
        : undefined,
  };
}
