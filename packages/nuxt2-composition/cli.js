#!/usr/bin/env node
// pnpm links the commands of direct dependencies only.
require('vue2-composition/dist/cli.js')
