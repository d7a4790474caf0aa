import { createHash } from 'node:crypto';
import { buildSync } from 'esbuild';
import type { Plugin } from 'vite';

/**
 * Vite bundles each worker apart from the pages, which would give each its own copy of the encoding detector, of 1.4 MB,
 * for every tablet to store. This bundles it once, as a file that they all import.
 */

const { outputFiles } = buildSync({
  entryPoints: ['src/formats/files/code-pages.ts'],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  minify: true,
  write: false,
});
const source = outputFiles[0]?.text ?? '';
const FILE = `code-pages-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`;

export function oneDetector(): Plugin {
  return {
    name: 'one-detector',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id) => (id.endsWith('/code-pages.ts') ? { id: `./${FILE}`, external: true } : undefined),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: `assets/${FILE}`, source });
    },
  };
}
