import type { Bus, Envelope } from '../../core/bus/bus.ts';
import { checkMessage } from '../../core/messages/check-message.ts';
import { conformMessage } from '../../core/messages/conform-message.ts';
import { isRecord } from '../../core/messages/fields.ts';
import { absoluteName, type Topic, topic } from '../../core/messages/topics.ts';
import { isMessageType } from '../../core/messages/types.ts';
import { keyframe } from '../../core/stage/keyframe.ts';
import { chosenNames, findTouchPoint, shownPointOf } from '../../core/stage/locate.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { steadyNow } from '../../core/util/steady-time.ts';
import { NO_GAME } from '../../platform/runtime/game-watch.ts';
import type { Launcher } from '../../platform/runtime/launcher.ts';
import type { OpalPage } from '../../platform/runtime/opal-page.ts';
import type { Pictures } from '../../platform/view/pictures.ts';
import type { StageView } from '../../platform/view/stage-view.ts';

/** What scripts can look into. */
export interface ScriptableParts {
  launcher: Launcher;
  pictures: Pictures;
  view: StageView;
}

/** Makes `window.opal`. Until the page has started, it holds what is published and keeps all that it hears. */
export function createPageApi(bus: Bus, starting: Promise<ScriptableParts>): OpalPage {
  let page: ScriptableParts | undefined;
  let early: Envelope[] | undefined = [];
  const held: (() => void)[] = [];
  const stopKeeping = bus.observe((envelope) => early?.push(envelope));
  const ready = starting.then((started) => {
    page = started;
    early = undefined;
    stopKeeping();
    for (const action of held.splice(0)) action();
  });
  const whenReady = (action: () => void): unknown => (page ? action() : held.push(action));
  const topicFor = (name: string, type: unknown): Topic | undefined =>
    bus.find(name) ?? (isMessageType(type) ? topic(name, type) : undefined);

  function publishNow(name: string, message: unknown, type: unknown): void {
    const known = topicFor(name, type);
    if (!known)
      throw new Error(
        `nothing uses that topic yet, so its type must be given, and ${quote(type)} is none that Opal knows`,
      );
    const problem = checkMessage(known.type, isRecord(message) ? conformMessage(known.type, message) : message);
    if (problem) throw new Error(problem);
    bus.publish(known, message as object);
  }

  return {
    ready,
    publish(name, message, type) {
      whenReady(() => {
        try {
          publishNow(absoluteName(name), message, type);
        } catch (error) {
          page?.launcher.session?.tablet.log(`A message on ${name} was ignored: ${messageOf(error)}`);
        }
      });
    },
    subscribe(given, callback, type) {
      const name = absoluteName(given);
      const hear = (envelope: Envelope): unknown =>
        envelope.topic.name === name && callback(structuredClone(envelope.message) as never);
      const cancels = [bus.observe(hear)];
      for (const envelope of [...(early ?? [])]) hear(envelope);
      // Subscribing, unlike observing, makes the link ask ROS for the topic.
      whenReady(() => {
        const known = cancels.length > 0 ? topicFor(name, type) : undefined;
        if (known) cancels.push(bus.subscribe(known, () => undefined));
      });
      return () => {
        for (const cancel of cancels.splice(0)) cancel();
      };
    },
    scene: () => (page?.launcher.session ? keyframe(page.launcher.session.tablet.stage, steadyNow()) : []),
    locate(target) {
      const stage = page?.launcher.session?.tablet.stage;
      if (!page || !stage) return undefined;
      const point =
        typeof target === 'string'
          ? findTouchPoint(stage, target, steadyNow(), page.pictures)
          : shownPointOf(stage, target, steadyNow(), page.pictures);
      if (!point) return undefined;
      const [across, down] = page.view.sharesOf(point);
      const { left, top, width, height } = page.view.frame.getBoundingClientRect();
      return { x: left + across * width, y: top + down * height };
    },
    game: () => page?.launcher.session?.game ?? NO_GAME,
    stats: () => ({
      isLoading: page?.pictures.isLoading ?? true,
      renderer: page?.view.renderer ?? 'canvas',
      framesDrawn: page?.view.framesDrawn ?? 0,
      textures: page?.view.textureCount ?? 0,
      isSettled: page?.view.isSettled ?? false,
      link: page?.launcher.session?.link?.state ?? 'none',
      isListening: page?.launcher.session?.link?.isListening ?? false,
      ...(page?.launcher.session && chosenNames(page.launcher.session.tablet.stage)),
    }),
  };
}
