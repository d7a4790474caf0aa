import type { FileList } from '../content/remote.ts';

// The build replaces both of these. See vite.config.ts.
declare const __BUILD__: string;
declare const __BUNDLED_FILES__: string[];

/** The package's version and a digest of its sources, as every record carries it. */
export const BUILD: string = __BUILD__;

export const BUNDLED_FILES: FileList = Object.fromEntries(__BUNDLED_FILES__.map((path) => [path, BUILD]));
