#!/usr/bin/env node
require('../dist/start.cjs')
  .load()
  .main(['ogen', ...process.argv.slice(2)]);
