import { expect, it } from 'vitest'
import { install, run, tarball } from './install.ts'

// npm holds even an optional peer to its range, so any bound would lock out an app that wants only the core.
it.each([
  ['recent', ['react@18.2.0', '@angular/core@20.0.0', 'vue@3.4.0', 'solid-js@1.8.0']],
  [
    'old',
    [
      'react@16.14.0',
      '@angular/core@12.2.17',
      'vue@2.6.14',
      'svelte@3.59.2',
      'solid-js@1.0.0',
      'preact@8.5.3',
    ],
  ],
  ['prerelease', ['react@19.0.0-rc.1']],
])('installs with npm beside %s frameworks, and the core runs', async (name, frameworks) => {
  const app = await install(`beside-${name}`, tarball, ...frameworks)
  const script = `
    import { createSlice, createStore } from 'millrace'
    console.log(createStore({ slices: [createSlice({ name: 'count', initialState: 1, reducers: {} })] }).getState())`
  expect(await run(app, process.execPath, '--input-type=module', '-e', script)).toBe('{ count: 1 }\n')
  // npm settles some conflicts with only a warning, and this command fails on those.
  await run(app, 'npm', 'ls', '--all')
})
