import type { Plugin } from 'vite';
import { Patches } from './patches.ts';

/** Leaves out of the app the parts of roslib that it never uses, which are most of it. */

// The link never asks a bridge for compressed messages.
const DECODERS = ['bson', 'cbor2', 'fast-png'];
const NO_DECODER = `
  export function decode() { throw new Error('Compressed messages are not supported.'); }
  export const deserialize = decode;`;
// roslib sets up an XML parser for robot models as it loads. Marking that call as pure lets the bundler drop it.
const XML_PARSER = { name: 'the XML parser', pattern: /^(var \w+ = )(\w+\(\);)$/gm };

export function slimRoslib(): Plugin {
  const patches = new Patches('roslib', [...DECODERS, XML_PARSER.name]);
  return {
    name: 'slim-roslib',
    enforce: 'pre',
    resolveId(id, importer) {
      if (!DECODERS.includes(id) || !importer?.includes('roslib')) return undefined;
      patches.matched(id);
      return '\0no-decoder';
    },
    load: (id) => (id === '\0no-decoder' ? NO_DECODER : undefined),
    transform: (code, id) =>
      id.endsWith('/RosLib.js')
        ? patches.replace(XML_PARSER.name, code, XML_PARSER.pattern, '$1/* @__PURE__ */ $2')
        : undefined,
    buildEnd: patches.buildEnd,
  };
}
