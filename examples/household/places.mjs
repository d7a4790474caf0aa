// Where everything is in the picture of the house, in stage units: x to the right of the centre, and y up.

const [UPSTAIRS, DOWNSTAIRS] = [64, -174];

export const LIFT_X = -111;

/** Each room's floor, a free spot in it, and its furniture as `[x, height of its top]`. */
const ROOMS = {
  'bedroom 1': { floor: UPSTAIRS, x: -420, furniture: { bed: [-529, 62], desk: [-339, 84], drawer: [-224, 94] } },
  'bedroom 2': { floor: UPSTAIRS, x: 86, furniture: { bed: [296, 62], desk: [153, 84], drawer: [31, 94] } },
  'living room': {
    floor: DOWNSTAIRS,
    x: -270,
    furniture: { couch: [-529, 54], 'coffee table': [-389, 53], rug: [-304, 4], cabinet: [-211, 136] },
  },
  'dining room': { floor: DOWNSTAIRS, x: 40, furniture: { table: [106, 86], chairs: [196, 56] } },
  kitchen: { floor: DOWNSTAIRS, x: 400, furniture: { fridge: [347, 148], counter: [457, 91], stove: [568, 93] } },
};

const SEATS = ['bed', 'couch', 'chairs'];

/** By full name: `kitchen`, `kitchen counter`, `bedroom 1 bed` and so on. */
export const PLACES = new Map(
  Object.entries(ROOMS).flatMap(([room, { floor, x, furniture }]) => [
    [room, { room, floor, x, height: 4 }],
    ...Object.entries(furniture).map(([piece, [x, height]]) => [
      `${room} ${piece}`,
      { room, piece, floor, x, height, isSeat: SEATS.includes(piece) },
    ]),
  ]),
);

/** A name as it is compared: `Living_Room` is `living room`, and `bedroom1` is `bedroom 1`. */
export function plain(name) {
  return String(name)
    .toLowerCase()
    .replace(/^\s*bedroom(?=\d)/, 'bedroom ')
    .replace(/[\s_/-]+/g, ' ')
    .trim();
}

/** A place's full name. A piece of furniture needs its room only when two rooms have one. */
export function findPlace(name) {
  if (PLACES.has(plain(name))) return plain(name);
  const matches = [...PLACES].filter(([, { piece }]) => piece === plain(name)).map(([full]) => full);
  if (matches.length === 1) return matches[0];
  const choices = matches.length > 1 ? matches : [...PLACES.keys()];
  throw new Error(`${JSON.stringify(name) ?? 'nothing'} is not one of these places: ${choices.join(', ')}`);
}
