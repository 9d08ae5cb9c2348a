#!/usr/bin/env node
require('../dist/start.cjs')
  .load()
  .main(['wgen', ...process.argv.slice(2)]);
