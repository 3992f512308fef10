import { readFileSync } from 'node:fs'
import { transformWithOxc } from 'vite'

// Importing a page of the manual gives the module that its `ts` blocks make up.
const pages = {
  name: 'pages',
  load(id) {
    if (!id.endsWith('.md')) return
    const blocks = [...readFileSync(id, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)]
    const joined = blocks.map(([, code]) => code).join('\n')
    // The files of a page are one module here.
    const code = joined.replace(/^import .* from '\.\/.*$/gm, '')
    return transformWithOxc(code, `${id}.ts`, { tsconfig: false })
  },
}

export default { plugins: [pages], resolve: { dedupe: ['millrace'] } }
