// `opal check` and `opal import` are over in a second or so, and loading their modules one by one took a fifth of that.
import { build } from 'esbuild';

/** That module finds the app from where it lies itself, so it stays there. */
const keepAppFolder = {
  name: 'keep-app-folder',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/app-folder\.ts$/ }, () => ({ path: '../app-folder.js', external: true })),
};

await build({
  entryPoints: ['src/apps/server/commands/check.ts', 'src/apps/server/commands/import.ts'],
  outdir: 'dist/lib/apps/server/commands',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // jsonc-parser's `main` is a UMD build, whose own requires cannot be bundled.
  mainFields: ['module', 'main'],
  // These are seldom needed, and sql.js looks for its WebAssembly beside itself.
  external: ['entities', 'fflate', 'iconv-lite', 'jschardet', 'numfmt', 'proper-lockfile', 'sql.js'],
  plugins: [keepAppFolder],
  logLevel: 'warning',
});
