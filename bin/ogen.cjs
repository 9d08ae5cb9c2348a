#!/usr/bin/env node
require('../dist/cli.cjs').main(['ogen', ...process.argv.slice(2)]);
