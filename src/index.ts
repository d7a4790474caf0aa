export * from './bus/index.ts';
export { decodeText } from './content/files/text.ts';
export * from './messages/index.ts';
export * from './nodes/index.ts';
export type { OpalPage } from './runtime/opal-page.ts';
export { type OpalServer, type ServerOptions, startServer } from './server/server.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from './stage/geometry.ts';
export type { KeyframeObject } from './stage/keyframe.ts';
