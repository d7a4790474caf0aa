import { fileURLToPath } from 'node:url';

/** The built app, whether this runs from `dist/lib/apps/server` or from `src/apps/server`. */
export const APP_FOLDER = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../../dist/app' : '../../../app', import.meta.url),
);
