#!/usr/bin/env node
require('../dist/start.cjs').load().main(process.argv.slice(2));
