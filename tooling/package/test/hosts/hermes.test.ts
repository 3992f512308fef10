import { expect, it } from 'vitest'
import { expected } from '../../hosts/tour.js'
import { installHost, run } from '../install.ts'

// The engine's makers publish it for these machines only.
const folder = { 'linux x64': 'linux64-bin', 'darwin x64': 'osx-bin' }[`${process.platform} ${process.arch}`]

it.runIf(folder)('runs on Hermes, bundled by Metro, with no WeakRef', async () => {
  const app = await installHost('hermes')
  await run(
    app,
    'node_modules/.bin/metro',
    'build',
    'main.js',
    '--out',
    'bundle.js',
    '--platform',
    'android',
    '--minify',
    'false',
    '--dev',
    'true',
  )
  const printed = await run(app, `node_modules/hermes-engine-cli/${folder}/hermes`, '-w', 'bundle.js')
  expect(JSON.parse(printed)).toEqual({ result: expected, weak: ['undefined', 'undefined'] })
})
