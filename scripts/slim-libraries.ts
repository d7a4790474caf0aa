import { resolve } from 'node:path';
import type { Plugin } from 'vite';

/** Leaves out of the app the parts of Phaser and roslib that it never uses, which are most of both. */

const source = (path: string): string => JSON.stringify(resolve('node_modules/phaser/src', `${path}.js`));

// Each of these registers itself with Phaser as it loads.
const PHASER_PARTS = [
  'events/EventEmitter',
  'cameras/2d/CameraManager',
  'gameobjects/GameObjectCreator',
  'gameobjects/GameObjectFactory',
  'gameobjects/DisplayList',
  'gameobjects/UpdateList',
  'gameobjects/image/ImageFactory',
  'scene/ScenePlugin',
];

const SLIM_PHASER = `
  import constants from ${source('const')};
  import Game from ${source('core/Game')};
  import Scale from ${source('scale/const/SCALE_MODE_CONST')};
  ${PHASER_PARTS.map((part) => `import ${source(part)};`).join('\n')}
  export default { ...constants, Game, Scale };`;

// The link never asks a bridge for compressed messages.
const NO_DECODER = `
  export function decode() { throw new Error('Compressed messages are not supported.'); }
  export const deserialize = decode;`;

export function slimLibraries(): Plugin {
  return {
    name: 'slim-libraries',
    enforce: 'pre',
    resolveId(id, importer) {
      if (id === 'phaser') return '\0slim-phaser';
      const isDecoder = ['bson', 'cbor2', 'fast-png'].includes(id) && importer?.includes('roslib');
      return isDecoder || id === 'phaser3spectorjs' ? '\0no-decoder' : undefined;
    },
    load: (id) => ({ '\0slim-phaser': SLIM_PHASER, '\0no-decoder': NO_DECODER })[id],
    transform(code, id) {
      // Phaser's own build sets these switches.
      if (id.includes('/phaser/src/')) {
        return (
          code
            .replace(/typeof (CANVAS|WEBGL)_RENDERER/g, 'true')
            .replace(/typeof (FEATURE_SOUND|WEBGL_DEBUG|PLUGIN_\w+)/g, 'false')
            // The painter tests for WebGL itself, and each test makes a context.
            .replace('Features.webGL = testWebGL();', 'Features.webGL = true;')
        );
      }
      // roslib sets up an XML parser for robot models as it loads.
      return id.endsWith('/RosLib.js') ? code.replace(/^(var \w+ = )(\w+\(\);)$/m, '$1/* @__PURE__ */ $2') : undefined;
    },
  };
}
