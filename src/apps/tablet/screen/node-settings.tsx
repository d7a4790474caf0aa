import type { JSX } from 'preact';
import { messageOf } from '../../../core/util/errors.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { type Options, readOptions } from '../../../platform/nodes/options.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Alert } from '../../../platform/ui/widgets.tsx';
import { isBuiltInNode, type LoadedNode, NODE_NAMES, NODES, type NodeName } from '../../../ros-nodes/registry.ts';
import { Setting } from './setting.tsx';

interface Props {
  settings: PageSettings;
}

/** The story game's nodes are chosen by how a session is started. */
const CHOICES = NODE_NAMES.filter((name) => NODES[name].worker !== 'stories');
const NEED_SOUND: string[] = ['yak', 'announce'];

async function optionsOf(name: NodeName): Promise<Options> {
  const node: LoadedNode = await NODES[name].load();
  return node.OPTIONS ?? {};
}

function NodeOptions({ settings, name }: Props & { name: NodeName }): JSX.Element {
  const { value: declared, problem: cause } = useLoaded(() => optionsOf(name), name);
  let problem = cause && `Its settings cannot be loaded: ${cause}`;
  try {
    if (declared) readOptions(name, declared, settings.read().settings);
  } catch (error) {
    problem = messageOf(error);
  }
  return (
    <fieldset class="node-options">
      <legend>{name}</legend>
      {problem && <Alert>{problem}</Alert>}
      <div class="fields">
        {Object.entries(declared ?? {}).map(([key, { usual }]) => (
          <Setting
            key={key}
            settings={settings}
            name={`${name}.${key}`}
            label={`${name}.${key}`}
            placeholder={usual || 'none'}
          />
        ))}
      </div>
    </fieldset>
  );
}

/** Switches on nodes that then run in every session, and shows the settings of each. */
export function NodeSettings({ settings }: Props): JSX.Element {
  const chosen = settings.read({ nodes: '', extra_nodes: settings.parameters.extra_nodes ?? '' }).settings.nodes;
  const choose = (name: string, isOn: boolean): void => {
    const others = chosen.filter((other) => other !== name);
    const helpers: NodeName[] = NEED_SOUND.includes(name) ? ['sound'] : [];
    settings.save({ extra_nodes: [...new Set(isOn ? [...others, name, ...helpers] : others)].join(',') });
  };
  return (
    <>
      <h3>Nodes</h3>
      <p class="hint">These run in every session. With no robot, sound runs anyway.</p>
      <div class="node-choices">
        {[...settings.ownNodes, ...CHOICES].map((name) => (
          <label key={name} class="check">
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={(event) => choose(name, event.currentTarget.checked)}
            />
            <span>
              <strong>{name}</strong> <small>{isBuiltInNode(name) ? NODES[name].summary : 'Your own node'}</small>
            </span>
          </label>
        ))}
      </div>
      <div class="fields">
        <Setting settings={settings} name="robot" label="Robot’s name in topics" placeholder="robot" />
        <Setting settings={settings} name="seed" label="Random seed" placeholder="none" />
      </div>
      {CHOICES.filter((name) => chosen.includes(name)).map((name) => (
        <NodeOptions key={name} settings={settings} name={name} />
      ))}
    </>
  );
}
