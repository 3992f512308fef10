import { once } from 'node:events'
import { createServer } from 'node:http'
import { build } from 'esbuild'

/** Bundles a script, and serves a page that runs it on a free loopback port. */
export async function servePage(entry, mode = 'development') {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    // The built package has no peers beside it, so it gets those of the package under test.
    nodePaths: ['node_modules'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
  const server = createServer((request, response) => {
    const isScript = request.url === '/page.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(
      isScript ? outputFiles[0].text : '<!doctype html><script type="module" src="/page.js"></script>',
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
