export { type OpalServer, type ServerOptions, startServer } from './apps/server/server.ts';
export * from './core/bus/index.ts';
export * from './core/messages/index.ts';
export { STAGE_HEIGHT, STAGE_WIDTH } from './core/stage/geometry.ts';
export type { KeyframeObject } from './core/stage/keyframe.ts';
export { decodeText } from './formats/files/text.ts';
export type { OpalPage } from './platform/runtime/opal-page.ts';
export * from './ros-nodes/index.ts';
