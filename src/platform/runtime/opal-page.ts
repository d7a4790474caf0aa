import type { LinkState } from '../../core/bus/link.ts';
import type { MessageType } from '../../core/messages/types.ts';
import type { KeyframeObject } from '../../core/stage/keyframe.ts';
import type { GameWatch } from './game-watch.ts';

/** `window.opal`: the page's bus, for scripts and tests. */
export interface OpalPage {
  /** Settles when the stage takes commands, the first dial has had its chance, and the nodes have started. */
  ready: Promise<void>;
  /** `type` is needed only for a topic that nothing in the page uses. A bad message gets a line on the log topic. */
  publish(topic: string, message: object, type?: MessageType): void;
  /** Gives a function that unsubscribes. A subscription made before `ready` settles misses nothing. */
  subscribe<Message = Record<string, unknown>>(
    topic: string,
    callback: (message: Message) => void,
    type?: MessageType,
  ): () => void;
  /** What REQUEST_KEYFRAME would give. */
  scene(): KeyframeObject[];
  /** The place in the window at which to touch a named thing, or of a stage position. Undefined if it cannot be touched. */
  locate(target: string | readonly [x: number, y: number]): { x: number; y: number } | undefined;
  game(): GameWatch;
  stats(): {
    renderer: 'webgl' | 'canvas';
    framesDrawn: number;
    textures: number;
    isLoading: boolean;
    /** Every picture has arrived and is drawn, and nothing is moving. */
    isSettled: boolean;
    link: LinkState | 'none';
    /** The bridge is known to have this page's subscriptions. */
    isListening: boolean;
    /** The name of what a switch would choose now, and of the object that has been chosen and waits for its place. */
    lit?: string;
    picked?: string;
    /** The choice at assent that is being said back. */
    chosen?: string;
    /** A probe or a questionnaire is still asking, so a touch on an answer would not count. */
    answersWait?: true;
  };
}

declare global {
  interface Window {
    opal: OpalPage;
  }
}
