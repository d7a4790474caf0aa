import type { JSX } from 'preact';
import type { NodeStatus } from '../../../platform/nodes/node.ts';
import { SENSORS } from '../../../platform/remote/sensors.ts';
import type { Tone } from '../../../platform/ui/widgets.tsx';
import { NODE_NAMES, NODES, type NodeName } from '../../../ros-nodes/registry.ts';
import type { PanelProps } from '../live/panel-props.ts';
import { Plot } from './plot.tsx';
import { SoundBox } from './sound-box.tsx';
import { useSamples } from './use-samples.ts';

const TONES: Record<NodeStatus['state'], Tone> = { starting: 'note', running: 'good', failed: 'problem' };

export function NodePanel({ workspace, tablet, isOpen }: PanelProps & { isOpen: boolean }): JSX.Element | null {
  const nodes = Object.entries(tablet.nodes) as [NodeName, NodeStatus][];
  const { now, samples } = useSamples(workspace, tablet.id, isOpen && nodes.some(([name]) => name in SENSORS));
  if (!isOpen) return null;
  const off = NODE_NAMES.filter((name) => !(name in tablet.nodes));
  return (
    <>
      {nodes.map(([name, { state, detail }]) => {
        const sensor = state === 'running' && SENSORS[name];
        return (
          <section key={name} class="node" aria-label={`Node ${name}`}>
            <header>
              <h3>{name}</h3>
              <span class={`chip ${TONES[state]}`}>{state}</span>
            </header>
            <p class="hint">{detail || NODES[name]?.summary}</p>
            {sensor && <Plot node={name} labels={sensor.labels} samples={samples[name] ?? []} now={now} />}
            {name === 'sound' && state === 'running' && <SoundBox workspace={workspace} />}
          </section>
        );
      })}
      {off.length > 0 && (
        <p class="hint nodes-off">
          <strong>Off:</strong> {off.join(', ')}. Switch nodes on under Advanced, on the tablet’s start screen.
        </p>
      )}
    </>
  );
}
