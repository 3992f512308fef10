import { expect, it } from 'vitest'
import { expected } from '../../hosts/tour.js'
import { installHost, run } from '../install.ts'

it('runs in Deno, and stores nothing in the localStorage that all requests share', async () => {
  const printed = await run(
    await installHost('deno'),
    'node_modules/.bin/deno',
    'run',
    '--allow-env',
    'main.js',
  )
  expect(JSON.parse(printed)).toEqual({ result: expected, status: 'off', shared: 0 })
})
