#!/usr/bin/env node
// Checked in, so that an install can link the command before the build has run.
import '../../dist/cli/src/index.js'
