export { type Cancel, type Clock, every, sleep, systemClock } from '../util/clock.ts';
export { bridgeUrl } from './address.ts';
export { Bus, type Envelope, type Peer, type Publisher } from './bus.ts';
export type { Dialect } from './dialect.ts';
export { Link, type LinkOptions, type LinkState } from './link.ts';
