import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { bundledContent } from './scripts/bundled-content.ts';
import { NOT_PRECACHED } from './scripts/bundled-drawings.ts';
import { compiledCommands } from './scripts/compiled-commands.ts';
import { credits, LICENCES_FILE } from './scripts/credits.ts';
import { noHooksInWorkers } from './scripts/no-hooks-in-workers.ts';
import { oneDetector } from './scripts/one-detector.ts';
import { slimPhaser } from './scripts/slim-phaser.ts';
import { slimRoslib } from './scripts/slim-roslib.ts';
import { VOICE_FILE, voiceAsset } from './scripts/voice-asset.ts';

const { version, description } = JSON.parse(readFileSync('package.json', 'utf8'));

export default defineConfig({
  base: './',
  define: {
    __BUILD__: JSON.stringify(`${version}+${process.env.OPAL_BUILD ?? 'dev'}`),
    __VOICE_FILE__: JSON.stringify(VOICE_FILE),
  },
  worker: {
    format: 'es',
    plugins: () => [compiledCommands(), oneDetector(), noHooksInWorkers()],
  },
  build: {
    outDir: 'dist/app',
    license: { fileName: LICENCES_FILE },
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      // The studio edits stories, so a build without the story game leaves it out.
      input: ['index.html', 'console.html', 'studio.html'].filter((page) => existsSync(page)),
      checks: { pluginTimings: false },
    },
  },
  plugins: [
    bundledContent(),
    compiledCommands(),
    oneDetector(),
    slimPhaser(),
    slimRoslib(),
    voiceAsset(),
    credits(),
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'Opal Tablet',
        short_name: 'Opal',
        description,
        id: './',
        start_url: './?resume',
        display: 'fullscreen',
        orientation: 'landscape',
        background_color: '#fff6e5',
        theme_color: '#fff6e5',
        icons: [
          { src: 'icons/icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icons/icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icons/icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
      workbox: {
        globPatterns: ['**/*'],
        globIgnores: ['server.json', '**/*.woff', `**/${VOICE_FILE}`, ...NOT_PRECACHED],
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        maximumFileSizeToCacheInBytes: 4_000_000,
      },
    }),
    // src/platform/client/server.ts links the manifest, once it knows the token.
    {
      name: 'unlink-manifest',
      enforce: 'post',
      transformIndexHtml: { order: 'post', handler: (html) => html.replace(/<link rel="manifest"[^>]*>/, '') },
    },
  ],
});
