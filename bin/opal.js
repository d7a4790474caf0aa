#!/usr/bin/env node
import { main } from '../dist/lib/apps/server/cli.js';

await main(process.argv.slice(2));
