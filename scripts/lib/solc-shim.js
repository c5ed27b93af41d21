#!/usr/bin/env node
// Stands in for the solc binary, so that forge uses the npm compiler and downloads nothing.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

if (process.argv.includes('--version')) {
  // Loading the compiler only to ask its version would take seconds.
  console.log(`solc, the solidity compiler\nVersion: ${require('solc/package.json').version}`)
} else {
  process.stdout.write(require('solc').compile(readFileSync(0, 'utf8')))
}
