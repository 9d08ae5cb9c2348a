#!/usr/bin/env node
require('../dist/cli.cjs').main(['wgen', ...process.argv.slice(2)]);
