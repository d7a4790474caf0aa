import type { ContentHooks } from '../hooks.ts';

export default {
  check: () => import('./check/check.ts'),
  items: () => import('./game/items.ts'),
  levels: () => import('./original/threshold.ts'),
  importing: () => import('./importing/index.ts'),
  privacy: () => import('./privacy/limit.ts'),
  history: () => import('./original/carry-over.ts'),
} satisfies ContentHooks;
