#!/usr/bin/env node
require('../dist/start.cjs').start(['ogen', ...process.argv.slice(2)]);
