import type { Topic } from '../messages/topics.ts';
import type { Cancel } from '../util/clock.ts';
import type { Bus, Declaration, Envelope } from './bus.ts';

/** Joins a worker's bus to the page's. The worker hears only the topics that it subscribes to. */

type Packet =
  | ({ kind: 'declare' } & Declaration)
  | { kind: 'abandon'; topic: Topic }
  | ({ kind: 'message' } & Omit<Envelope, 'via'>);

export interface Port {
  postMessage(data: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

function receive(port: Port, handle: (packet: Packet) => void): void {
  // The port also carries calls to the host, which have no `bus` key.
  port.addEventListener('message', ({ data }) => data?.bus && handle(data.bus));
}

function forward(port: Port, { topic, message, via }: Envelope): void {
  if (via !== port) port.postMessage({ bus: { kind: 'message', topic, message } satisfies Packet });
}

/** The page's end. */
export function serveWorker(bus: Bus, port: Port): Cancel {
  const subscriptions = new Map<string, Cancel>();
  let open = true;
  receive(port, (packet) => {
    if (!open) return;
    const { topic } = packet;
    if (packet.kind === 'message') bus.deliver({ topic, message: packet.message, via: port });
    else if (packet.kind === 'abandon') subscriptions.get(topic.name)?.();
    else if (packet.role === 'publisher') bus.advertise(topic);
    else
      subscriptions.set(
        topic.name,
        bus.listen(topic, (envelope) => forward(port, envelope)),
      );
  });
  return () => {
    open = false;
    for (const cancel of subscriptions.values()) cancel();
  };
}

/** The worker's end. */
export function joinPage(bus: Bus, port: Port): void {
  const send = (packet: Packet): void => port.postMessage({ bus: packet });
  bus.declared.listen((declaration) => send({ kind: 'declare', ...declaration }));
  bus.abandoned.listen((topic) => send({ kind: 'abandon', topic }));
  bus.observe((envelope) => forward(port, envelope));
  receive(port, (packet) => {
    if (packet.kind === 'message') bus.deliver({ topic: packet.topic, message: packet.message, via: port });
  });
}
