import { expect, test } from 'vitest';
import { checkOf } from '../../support/content-rig.js';
import { memoryHome } from '../../support/import-rig.js';

const SCRIPT = 'scripts/session-general.txt';
const RATING = { 'questionnaires/rating.csv': 'Id,Wording,Kind,Options\nfun,Fun?,scale,faces' };
const scriptWith = (line) => `ROBOT DO Hello.\n${line}`;

test('the check finds nothing in good PLAY lines', async () => {
  const script = scriptWith('PLAY probe 1 trials=3\nPLAY questionnaire file=rating');
  expect((await checkOf({ [SCRIPT]: script, ...RATING })).problems).toEqual([]);
});

test.each([
  ['PLAY prob', 'warning', '"prob" is not a bundled activity, so it needs opal serve --activity. Did you mean probe?'],
  ['PLAY stories', 'error', 'a script cannot call it'],
  ['PLAY probe trails=3', 'error', 'There is no setting "probe.trails". Did you mean probe.trials?'],
  ['PLAY probe trials=many', 'error', 'probe.trials must be a whole number from 1 to 200, not "many"'],
  ['PLAY probe folder=photos', 'error', 'The probe folder "photos" is missing'],
  ['PLAY questionnaire file=mood', 'error', '"mood"'],
  ['PLAY book name=kite', 'error', 'There is no book named "kite"'],
  ['PLAY controller', 'error', 'a script cannot call it'],
  ['PLAY probe 4', 'warning', 'The probe of faces has no level 4. It plays at level 1.'],
  ['PLAY probe 0', 'error', 'Levels start at 1'],
  ['PLAY probe two', 'error', 'The level of a PLAY'],
])('the check names the file and line of %s', async (line, severity, message) => {
  expect((await checkOf({ [SCRIPT]: scriptWith(line) })).problems).toEqual([
    { file: SCRIPT, line: 2, severity, message: expect.stringContaining(message) },
  ]);
});

test('an import is refused for a PLAY that would stop a session, and not for a lab’s own activity', async () => {
  const home = memoryHome();
  await expect(home.pick({ 'session-1.txt': scriptWith('PLAY probe trails=3') })).rejects.toThrow('probe.trails');
  await home.pick({ 'session-1.txt': scriptWith('PLAY find-it') });
  expect(home.folder.layer.map(({ path }) => path)).toContainEqual(expect.stringContaining('session-1.txt'));
});
