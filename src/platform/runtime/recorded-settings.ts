import type { Settings } from '../client/settings.ts';

/** The settings that bear on what a child was given. A token in the bridge's address is left out. */
export function recordedSettings({
  nodes,
  rosbridge,
  profile,
  namespace,
  ros,
  sidekick,
  book,
  stage,
  level,
  telling,
  options,
}: Settings): Record<string, unknown> {
  return {
    nodes: nodes.join(','),
    rosbridge: rosbridge.replace(/\?.*/, ''),
    profile,
    namespace,
    ros,
    sidekick,
    ...(book && { book }),
    ...(stage !== 'opal' && { stage }),
    ...(telling !== 'auto' && { telling }),
    level,
    ...options,
  };
}
