export type { OpalPage } from './app/opal-page.ts';
export * from './bus/index.ts';
export { decodeText } from './content/text.ts';
export * from './messages/index.ts';
export * from './nodes/index.ts';
export { type OpalServer, type ServerOptions, startServer } from './server/server.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from './stage/geometry.ts';
export type { KeyframeObject } from './stage/keyframe.ts';
