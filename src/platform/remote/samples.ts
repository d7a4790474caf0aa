import type { Bus, Envelope } from '../../core/bus/bus.ts';
import { CONSOLE_TOPICS } from '../../core/messages/console-topics.ts';
import { type Clock, every } from '../../core/util/clock.ts';
import { CONTROL_MESSAGE, decode, encode, type SamplesMessage } from './protocol.ts';
import { SENSORS } from './sensors.ts';

const WANTED_FOR_MS = 3000;
const BATCH_MS = 200;
const MAX_IN_BATCH = 10;

const BY_TYPE = new Map(Object.entries(SENSORS).map(([node, { type, read }]) => [type, { node, read }]));

/** Sends what the sensor nodes publish while a console is plotting it, and does no work otherwise. */
export function shareSamples(bus: Bus, clock: Clock, id: string, isNode: (via: Envelope['via']) => boolean): void {
  const publish = bus.advertise(CONSOLE_TOPICS.samples);
  let wantedUntil: number | undefined;

  function begin(): void {
    let samples: SamplesMessage['samples'] = {};
    const stopObserving = bus.observe(({ topic, message, via }) => {
      const sensor = BY_TYPE.get(topic.type);
      if (!sensor || !isNode(via)) return;
      const earlier = samples[sensor.node]?.slice(1 - MAX_IN_BATCH) ?? [];
      samples[sensor.node] = [...earlier, [Date.now(), ...sensor.read(message as never)]];
    });
    const stopSending = every(clock, BATCH_MS, () => {
      publish(encode({ kind: 'samples', from: id, now: Date.now(), samples }));
      samples = {};
      if (clock.now() < (wantedUntil ?? 0)) return;
      wantedUntil = undefined;
      stopObserving();
      stopSending();
    });
  }

  bus.subscribe(CONSOLE_TOPICS.control, (given) => {
    const message = decode(CONTROL_MESSAGE, given);
    if (message?.kind !== 'plotting' || message.to !== id) return;
    if (wantedUntil === undefined) begin();
    wantedUntil = clock.now() + WANTED_FOR_MS;
  });
}
