// @vitest-environment happy-dom
// One app on each library: posts, comments, and an optimistic edit that shows in the list and on the post's page.
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { lengthOf } from './length.ts'
import { App as OnMillrace } from './millrace.tsx'
import type { Comment, Post } from './model.ts'
import { App as OnRtkQuery } from './rtk-query.tsx'

function serve() {
  const posts: Post[] = [{ id: 1, title: 'First' }]
  const comments: Comment[] = []
  const server = { isDown: false, release: () => {} }
  vi.stubGlobal('fetch', async (...args: ConstructorParameters<typeof Request>) => {
    const request = new Request(...args)
    const { pathname } = new URL(request.url)
    if (request.method === 'PUT') await new Promise<void>((resolve) => (server.release = resolve))
    if (server.isDown) return Response.json({}, { status: 400 })
    if (request.method === 'PUT') posts[0] = { id: 1, title: `${(await request.json()).title}!` }
    if (request.method === 'POST')
      return Response.json(comments[comments.push({ id: 1, ...(await request.json()) }) - 1])
    return Response.json(
      { '/api/posts': posts, '/api/posts/1': posts[0], '/api/comments': comments }[pathname],
    )
  })
  onTestFinished(() => void vi.unstubAllGlobals())
  return server
}

it.each(Object.entries({ Millrace: OnMillrace, 'RTK Query': OnRtkQuery }))('works on %s', async (_, App) => {
  const server = serve()
  const element = document.body.appendChild(document.createElement('div'))
  const root = createRoot(element)
  onTestFinished(() => root.unmount())
  const shows = (text: string) => expect.poll(() => element.textContent, { timeout: 10_000 }).toBe(text)
  function submit(field: string, value: string): void {
    const input = element.querySelector(`[name=${field}]`) as HTMLInputElement
    input.value = value
    input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))
  }

  root.render(createElement(App))
  await shows('First')
  element.querySelector('button')?.click()
  await shows('FirstFirst')
  submit('text', '+comment')
  await shows('FirstFirst+comment')
  submit('title', 'Saved')
  await shows('SavedSaved+comment')
  server.release()
  await shows('Saved!Saved!+comment')
  submit('title', 'Refused')
  await shows('RefusedRefused+comment')
  server.isDown = true
  server.release()
  // The peer's refetch fails too, so its list shows an error in place of the posts.
  await expect.poll(() => element.textContent).not.toContain('Refused')
})

it('takes fewer lines on Millrace', () => {
  const [ours, theirs] = ['millrace', 'rtk-query'].map((name) => lengthOf(name).lines)
  expect(ours).toBeLessThan(theirs ?? 0)
})
