import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NODES } from '../../../src/ros-nodes/registry.ts';

it('the manual lists every option of every node, with its default', async () => {
  const rows = readFileSync('docs/nodes.md', 'utf8').matchAll(/^\| `([a-z\d_]+\.\w+)` +\| (?:`([^`]*)`|none) +\|/gm);
  const declared = [];
  for (const [name, { load }] of Object.entries(NODES))
    for (const [key, { usual }] of Object.entries((await load()).OPTIONS ?? {}))
      declared.push([`${name}.${key}`, usual]);
  expect([...rows].map(([, key, usual = '']) => [key, usual])).toEqual(declared);
}, 30_000);
