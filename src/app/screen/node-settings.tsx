import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../messages/errors.ts';
import { type Options, readOptions } from '../../nodes/kit/options.ts';
import { type LoadedNode, NODE_NAMES, NODES, type NodeName } from '../../nodes/registry.ts';
import { readSettings } from '../settings.ts';
import { Setting } from './setting.tsx';
import type { ScreenProps } from './shared.tsx';

type Props = Pick<ScreenProps, 'app'>;

/** The story game's nodes are chosen by how a session is started. */
const CHOICES = NODE_NAMES.filter((name) => NODES[name].worker !== 'stories');
const NEED_SOUND: NodeName[] = ['yak', 'announce'];

function NodeOptions({ app, name }: Props & { name: NodeName }): JSX.Element {
  const [declared, setDeclared] = useState<Options>();
  const [loadProblem, setLoadProblem] = useState<string>();
  useEffect(() => {
    NODES[name].load().then(
      ({ OPTIONS = {} }: LoadedNode) => setDeclared(OPTIONS),
      (error) => setLoadProblem(`Its settings cannot be loaded: ${messageOf(error)}`),
    );
  }, [name]);
  let problem = loadProblem;
  try {
    if (declared) readOptions(name, declared, readSettings(app.parameters).settings);
  } catch (error) {
    problem = messageOf(error);
  }
  return (
    <fieldset class="node-options">
      <legend>{name}</legend>
      {problem && (
        <p class="notice" role="alert">
          {problem}
        </p>
      )}
      <div class="fields">
        {Object.entries(declared ?? {}).map(([key, { usual }]) => (
          <Setting key={key} app={app} name={`${name}.${key}`} label={`${name}.${key}`} placeholder={usual || 'none'} />
        ))}
      </div>
    </fieldset>
  );
}

/** Switches on nodes that then run in every session, and shows the settings of each. */
export function NodeSettings({ app }: Props): JSX.Element {
  const chosen = readSettings({ nodes: '', extra_nodes: app.parameters.extra_nodes ?? '' }).settings.nodes;
  const choose = (name: NodeName, isOn: boolean): void => {
    const others = chosen.filter((other) => other !== name);
    const helpers: NodeName[] = NEED_SOUND.includes(name) ? ['sound'] : [];
    app.saveSettings({ extra_nodes: [...new Set(isOn ? [...others, name, ...helpers] : others)].join(',') });
  };
  return (
    <>
      <h3>Nodes</h3>
      <p class="hint">These run in every session. With no robot, sound runs anyway.</p>
      <div class="node-choices">
        {CHOICES.map((name) => (
          <label key={name} class="check">
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={(event) => choose(name, event.currentTarget.checked)}
            />
            <span>
              <strong>{name}</strong> <small>{NODES[name].summary}</small>
            </span>
          </label>
        ))}
      </div>
      <div class="fields">
        <Setting app={app} name="robot" label="Robot’s name in topics" placeholder="robot" />
        <Setting app={app} name="seed" label="Random seed" placeholder="none" />
      </div>
      {CHOICES.filter((name) => chosen.includes(name)).map((name) => (
        <NodeOptions key={name} app={app} name={name} />
      ))}
    </>
  );
}
