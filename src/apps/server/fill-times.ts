import { type Field, isList, isRecord, membersOf, type Time } from '../../core/messages/fields.ts';

/**
 * Puts the time into a message as ROS 1's rosbridge does: for any time that is "now", and for whatever a header leaves
 * out of its stamp. A header that is itself left out stays zero.
 */
export function fillTimes(field: Field, value: unknown, now: Time): unknown {
  if (field === 'time') return value === 'now' ? now : value;
  if (isList(field)) return Array.isArray(value) ? value.map((item) => fillTimes(field[0], item, now)) : value;
  const members = membersOf(field);
  if (!members || !isRecord(value)) return value;
  const filled = { ...value };
  for (const [name, member] of Object.entries(members))
    if (name in value) filled[name] = fillTimes(member, value[name], now);
  const { stamp = {} } = filled;
  if (field === 'header' && isRecord(stamp)) {
    // ROS 2's `sec` and `nanosec` are not read there.
    const { secs = now.secs, nsecs = now.nsecs } = stamp;
    filled.stamp = { secs, nsecs };
  }
  return filled;
}
