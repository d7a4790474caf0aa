// The build replaces this. See vite.config.ts.
declare const __BUILD__: string;

/** The package's version and a digest of its sources, as every record carries it. */
export const BUILD: string = __BUILD__;
