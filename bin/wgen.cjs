#!/usr/bin/env node
require('../dist/start.cjs').start(['wgen', ...process.argv.slice(2)]);
