import { isRecord } from '../../core/messages/fields.ts';
import { absoluteName, isTopicName, TOPIC_ROLES } from '../../core/messages/topics.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { parseJson } from '../../formats/files/json.ts';
import { decodeText } from '../../formats/files/text.ts';

const SWITCHES = { toucan: 'sidekick', log_debug_to_ros: 'log' };

function readObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    const json = parseJson(decodeText(bytes));
    if (isRecord(json)) return json;
  } catch (error) {
    throw new Error(`It cannot be read: ${messageOf(error)}.`);
  }
  throw new Error('It must be a JSON object.');
}

function addressOf(server: string, port: string): string {
  if (port !== '' && !(/^\d+$/.test(port) && Number(port) <= 65_535))
    throw new Error(`port must be a number up to 65535, not ${quote(port)}.`);
  if (/\s/.test(server)) throw new Error(`server must be a host name or address, not ${quote(server)}.`);
  const host = server.replace(/\/$/, '');
  return port === '' || /:\d+$/.test(host) ? host : `${host}:${port}`;
}

/** The Unity app's `opal_config.txt`, as settings by the names of their URL parameters. Throws, naming the cause. */
export function parseOpalConfig(bytes: Uint8Array): Record<string, string> {
  const json = new Map(Object.entries(readObject(bytes)).map(([key, value]) => [key.trim().toLowerCase(), value]));
  const text = (key: string): string => String(json.get(key) ?? '').trim();
  const settings: Record<string, string> = {};
  if (text('server')) settings.rosbridge = addressOf(text('server'), text('port'));
  for (const [key, setting] of Object.entries(SWITCHES)) {
    if (text(key) === '') continue;
    if (!/^(true|false)$/i.test(text(key)))
      throw new Error(`${key} must be true or false, not ${quote(json.get(key))}.`);
    settings[setting] = text(key).toLowerCase() === 'true' ? 'on' : 'off';
  }
  for (const role of TOPIC_ROLES) {
    const key = `opal_${role}_topic`;
    if (text(key) === '') continue;
    if (!isTopicName(text(key))) throw new Error(`${key} must be a ROS topic name, not ${quote(json.get(key))}.`);
    settings[`${role}_topic`] = absoluteName(text(key));
  }
  return settings;
}
