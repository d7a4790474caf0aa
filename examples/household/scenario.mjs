import { readFileSync } from 'node:fs';
import { decodeText } from 'opal-tablet';
import { findPlace, plain } from './places.mjs';

const PERSONAS = ['mom', 'baby', 'daughter', 'boyfriend', 'dog'];
const STATES = ['standing', 'sitting', 'sleeping', 'eating', 'reading'];

export function oneOf(name, choices, what) {
  if (choices.includes(plain(name))) return plain(name);
  throw new Error(`${what} must be one of ${choices.join(', ')}, not ${JSON.stringify(name) ?? 'missing'}`);
}

function mapMembers(members, field, read) {
  if (typeof members !== 'object' || members === null || Array.isArray(members))
    throw new Error(`${field} must be a JSON object`);
  return Object.fromEntries(Object.entries(members).map(([name, member]) => [plain(name), read(name, member ?? {})]));
}

/** A scenario with every name in its full, plain form. Throws, naming the field, if it makes no sense. */
export function checkScenario(given) {
  if (Number(given?.version ?? 1) !== 1) throw new Error(`version must be 1, not ${JSON.stringify(given.version)}`);
  const place = (name, field) => {
    try {
      return findPlace(name);
    } catch (error) {
      throw new Error(`${field}: ${error.message}`);
    }
  };
  const personas = mapMembers(given?.personas, 'personas', (name, { location, state = 'standing' }) => {
    oneOf(name, PERSONAS, 'a persona');
    return {
      location: place(location, `personas.${name}.location`),
      state: oneOf(state, STATES, `personas.${name}.state`),
    };
  });
  const present = Object.keys(personas);
  const personOrPlace = (name, field) =>
    PERSONAS.includes(plain(name)) ? oneOf(name, present, field) : place(name, field);
  const objects = mapMembers(given.objects, 'objects', (name, { location, ownership }) => ({
    location: personOrPlace(location, `objects.${name}.location`),
    ownership: oneOf(ownership || 'everyone', [...PERSONAS, 'everyone'], `objects.${name}.ownership`),
  }));
  const request = {
    requestor: oneOf(given.request?.requestor, present, 'request.requestor'),
    what: oneOf(given.request.what, Object.keys(objects), 'request.what'),
    recipient: personOrPlace(given.request.recipient, 'request.recipient'),
  };
  return { objects, personas, request };
}

export function readScenario(file) {
  try {
    return checkScenario(JSON.parse(decodeText(readFileSync(file))));
  } catch (error) {
    throw new Error(`${file}: ${error.message}`);
  }
}
