import type { ContentHooks } from '../hooks.ts';

export default { check: () => import('./check.ts') } satisfies ContentHooks;
