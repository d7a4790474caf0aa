import type { Plugin } from 'vite';

/** Leaves out of the app the parts of roslib that it never uses, which are most of it. */

// The link never asks a bridge for compressed messages.
const DECODERS = ['bson', 'cbor2', 'fast-png'];
const NO_DECODER = `
  export function decode() { throw new Error('Compressed messages are not supported.'); }
  export const deserialize = decode;`;

export function slimRoslib(): Plugin {
  return {
    name: 'slim-roslib',
    enforce: 'pre',
    resolveId: (id, importer) => (DECODERS.includes(id) && importer?.includes('roslib') ? '\0no-decoder' : undefined),
    load: (id) => (id === '\0no-decoder' ? NO_DECODER : undefined),
    // roslib sets up an XML parser for robot models as it loads.
    transform: (code, id) =>
      id.endsWith('/RosLib.js') ? code.replace(/^(var \w+ = )(\w+\(\);)$/m, '$1/* @__PURE__ */ $2') : undefined,
  };
}
