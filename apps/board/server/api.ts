import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { HTTPException } from 'hono/http-exception'
import { KEY_HEADER, type Matches, USER_HEADER } from '../protocol.ts'
import { accountOf, logIn, logOut, SESSION_SECONDS } from './accounts.ts'
import { badNetwork } from './bad-network.ts'
import { changesSince, createCards, deleteCard, once, searchCards, updateCard } from './cards.ts'
import type { Db } from './database.ts'
import { CardChanges, Credentials, checked, NewCards, readBody, Search, Since } from './input.ts'

const COOKIE = 'board_session'

type LoggedIn = { Variables: { account: string } }

export function createApi(db: Db): Hono {
  const sessionOf = (c: Context): string | undefined => accountOf(db, getCookie(c, COOKIE) ?? '')

  /** Applies `write`, if there is one, and answers with all that the page lacks. */
  function answer(c: Context<LoggedIn>, write?: (account: string) => void): Response {
    const { account } = c.var
    const { since } = checked(Since, c.req.query())
    if (write) once(db, account, c.req.header(KEY_HEADER), () => write(account))
    return c.json(changesSince(db, account, since))
  }

  function search(c: Context<LoggedIn>): Matches {
    const { q, offset } = checked(Search, c.req.query())
    return searchCards(db, c.var.account, q, offset)
  }

  const cards = new Hono<LoggedIn>()
    .use(async (c, next) => {
      const account = sessionOf(c)
      if (!account) throw new HTTPException(401, { message: 'Log in first.' })
      const expected = c.req.header(USER_HEADER)
      if (expected && expected !== encodeURIComponent(account)) {
        throw new HTTPException(401, { message: 'Another user has logged in.' })
      }
      c.set('account', account)
      await next()
    }, badNetwork)
    .get('/', (c) => answer(c))
    .get('/search', (c) => c.json(search(c).cards))
    .get('/matches', (c) => c.json(search(c)))
    .post('/', async (c) => {
      const created = await readBody(c, NewCards)
      return answer(c, (account) => createCards(db, account, created))
    })
    .patch('/:id', async (c) => {
      const changes = await readBody(c, CardChanges)
      return answer(c, (account) => {
        if (updateCard(db, account, c.req.param('id'), changes)) return
        throw new HTTPException(404, { message: 'That card does not exist.' })
      })
    })
    .delete('/:id', (c) => answer(c, (account) => deleteCard(db, account, c.req.param('id'))))

  return new Hono()
    .basePath('/api')
    .use(bodyLimit({ maxSize: 65_536, onError: (c) => c.json({ error: 'The body is over 64 kB.' }, 413) }))
    .get('/session', (c) => {
      const name = sessionOf(c)
      return c.json(name ? { name } : null)
    })
    .post('/session', badNetwork, async (c) => {
      const credentials = await readBody(c, Credentials)
      const token = await logIn(db, credentials)
      if (!token) throw new HTTPException(401, { message: 'Wrong name or password.' })
      setCookie(c, COOKIE, token, {
        httpOnly: true,
        sameSite: 'Strict',
        path: '/api',
        maxAge: SESSION_SECONDS,
      })
      return c.json({ name: credentials.name })
    })
    .delete('/session', (c) => {
      logOut(db, deleteCookie(c, COOKIE, { path: '/api' }) ?? '')
      return c.json(null)
    })
    .route('/cards', cards)
    .notFound((c) => c.json({ error: 'No such route.' }, 404))
    .onError((error, c) => {
      if (error instanceof HTTPException) return c.json({ error: error.message }, error.status)
      console.error(error)
      return c.json({ error: 'The server failed.' }, 500)
    })
}
