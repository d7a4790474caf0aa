import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSettings } from '../../../src/platform/client/settings.ts';
import { tidyCell } from '../../../src/platform/study/check-cells.ts';
import { describeSupports, readSupports, SUPPORT_NAMES, tidySupport } from '../../../src/platform/study/supports.ts';

it('a roster’s cells are read as people type them', () => {
  const typed = [
    ['hold_seconds', '0,5 s'],
    ['speech_rate', '０.８x'],
    ['prompts', 'X'],
    ['captions', 'FALSE'],
    ['access', 'Switch'],
    ['prompts', '-'],
  ];
  expect(typed.map(([column, text]) => tidyCell(column, text, {}))).toEqual(['0.5', '0.8', 'yes', 'no', 'switch', '']);
  expect(() => tidyCell('hold_seconds', '500', {})).toThrow('hold_seconds must be a number from 0 to 5, not "500".');
});

it('a bad URL parameter is named, and gets its default', () => {
  const { settings, problems } = readSettings({ access: 'eyes', switches: '1.5', prompts: 'yes' });
  expect(settings.supports).toMatchObject({ access: 'touch', switches: 1, prompts: true });
  expect(problems).toEqual([
    expect.stringContaining('access must be touch or switch'),
    expect.stringContaining('switches must be a whole number'),
  ]);
});

it('only what the child was given is recorded', () => {
  const supports = readSupports({ prompts: 'on', captions: 'off', scan_seconds: '3', speech_rate: '1' });
  expect([describeSupports(supports, true), describeSupports(supports, false)]).toEqual([
    'captions=no prompts=yes',
    'captions=no',
  ]);
});

it('any text is either refused by name, or kept in a form that reads back the same', () => {
  const text = fc.oneof(fc.string(), fc.double().map(String), fc.stringMatching(/^\d?[.,]?\d{1,8}$/));
  const check = (name, typed) => {
    const problems = [];
    const value = readSupports({ [name]: typed }, problems)[name];
    if (problems.length > 0) expect(problems).toEqual([expect.stringContaining(`${name} must be`)]);
    else if (typed.trim() !== '') expect(readSupports({ [name]: tidySupport(name, typed.trim()) })[name]).toBe(value);
  };
  fc.assert(fc.property(fc.constantFrom(...SUPPORT_NAMES), text, check), { seed: 15, numRuns: 500 });
});
