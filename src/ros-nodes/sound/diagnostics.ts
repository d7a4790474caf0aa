import type { Draft } from '../../core/messages/types.ts';
import type { SoundState } from '../../platform/nodes/node.ts';

const LEVELS: Record<SoundState, number> = { ready: 0, locked: 1, 'no device': 2 };

export function describeSound(state: SoundState, active: number): string {
  if (state === 'no device') return 'This browser has no sound device';
  if (state === 'locked') return 'Sound is locked until the screen is touched';
  return `${active} ${active === 1 ? 'sound' : 'sounds'} playing`;
}

export function diagnose(state: SoundState, active: number): Draft<'diagnostic_msgs/DiagnosticArray'> {
  const values = [{ key: 'Active sounds', value: String(active) }];
  const message = describeSound(state, active);
  return { status: [{ level: LEVELS[state], name: 'sound_play: Node State', message, hardware_id: 'opal', values }] };
}
