import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Patches } from './patches.ts';

/** Builds Phaser from its source with only what drawing plain images needs, on Canvas or WebGL. */

const source = (path: string): string => JSON.stringify(resolve('node_modules/phaser/src', `${path}.js`));

// Each of these registers itself with Phaser as it loads.
const PLUGINS = [
  'events/EventEmitter',
  'cameras/2d/CameraManager',
  'gameobjects/GameObjectCreator',
  'gameobjects/GameObjectFactory',
  'gameobjects/DisplayList',
  'gameobjects/UpdateList',
  'gameobjects/image/ImageFactory',
  'scene/ScenePlugin',
];

const ENTRY = `
  import constants from ${source('const')};
  import Game from ${source('core/Game')};
  import Scale from ${source('scale/const/SCALE_MODE_CONST')};
  ${PLUGINS.map((plugin) => `import ${source(plugin)};`).join('\n')}
  export default { ...constants, Game, Scale };`;

/** Parts that Phaser's core always loads, and the little that it asks of each when nothing uses them. */
const STAND_INS: Record<string, string> = {
  'animations/AnimationManager': 'class {}',
  'input/InputManager': 'class {}',
  'gameobjects/components/FilterList': 'class { getActive() { return []; } destroy() {} }',
  'gameobjects/tilesprite/TileSprite': 'class { setOrigin() {} }',
  'math/index': '{ RandomDataGenerator: class {} }',
  'textures/DynamicTexture': 'undefined',
  'textures/parsers/index': `{ Image: require(${source('textures/parsers/Image')}) }`,
  // These test the browser as they load.
  'device/Audio': '{}',
  'device/CanvasFeatures': '{}',
  'device/Video': '{}',
};

/** The steps of WebGL drawing that a camera and an image ask for by name. Phaser lists some sixty. */
const RENDER_NODES = [
  'BatchHandlerQuad',
  'BatchHandlerQuadSingle',
  'BatchHandlerTriFlat',
  'Camera',
  'FillCamera',
  'FillRect',
  'ListCompositor',
  'SubmitterQuad',
  'TexturerImage',
  'TransformerImage',
];

const REPLACEMENTS: Record<string, string> = {
  // Phaser's own build sets these switches.
  'typeof CANVAS_RENDERER': 'true',
  'typeof WEBGL_RENDERER': 'true',
  'typeof FEATURE_SOUND': 'false',
  'typeof WEBGL_DEBUG': 'false',
  'typeof PLUGIN_CAMERA3D': 'false',
  'typeof PLUGIN_FBINSTANT': 'false',
  // The painter tests for WebGL itself, and each test makes a context.
  'Features.webGL = testWebGL();': 'Features.webGL = true;',
};

const pathInPhaser = (id: string): string => /\/phaser\/src\/(.*)\.js$/.exec(id)?.[1] ?? '';

function withFewerRenderNodes(code: string, patches: Patches): string {
  return code.replace(/require\('\.\/(?:\w+\/)?(\w+)'\)/g, (call, name) => {
    patches.matched(name);
    return RENDER_NODES.includes(name) ? call : 'undefined';
  });
}

export function slimPhaser(): Plugin {
  const patches = new Patches('Phaser', [...Object.keys(STAND_INS), ...RENDER_NODES, ...Object.keys(REPLACEMENTS)]);
  return {
    name: 'slim-phaser',
    enforce: 'pre',
    resolveId: (id) => ({ phaser: '\0slim-phaser', phaser3spectorjs: '\0no-debugger' })[id],
    load(id) {
      const standIn = STAND_INS[pathInPhaser(id)];
      if (!standIn) return { '\0slim-phaser': ENTRY, '\0no-debugger': 'export {};' }[id];
      patches.matched(pathInPhaser(id));
      return `module.exports = ${standIn};`;
    },
    transform(code, id) {
      const path = pathInPhaser(id);
      if (!path) return undefined;
      let patched = path.endsWith('/RenderNodeManager') ? withFewerRenderNodes(code, patches) : code;
      for (const [text, replacement] of Object.entries(REPLACEMENTS))
        patched = patches.replace(text, patched, text, replacement);
      return patched;
    },
    buildEnd: patches.buildEnd,
  };
}
