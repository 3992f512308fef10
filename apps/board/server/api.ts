import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { COLUMNS, MAX_TITLE_LENGTH } from '../protocol.ts'
import { accountOf, logIn, logOut, SESSION_SECONDS } from './accounts.ts'
import { badNetwork } from './bad-network.ts'
import { createCard, deleteCard, listCards, updateCard } from './cards.ts'
import type { Db } from './database.ts'

const COOKIE = 'board_session'

// SQLite would cut text at a NUL, and cannot store half of a surrogate pair.
const Text = v.pipe(
  v.string(),
  v.check((text) => !/[\0\p{Surrogate}]/u.test(text), 'Has a character that cannot be stored'),
)
const Title = v.pipe(Text, v.trim(), v.nonEmpty(), v.maxLength(MAX_TITLE_LENGTH))
const Column = v.picklist(COLUMNS)
const Credentials = v.object({ name: Text, password: v.string() })
const NewCard = v.object({ id: v.pipe(v.string(), v.uuid()), title: Title, column: Column })
const CardChanges = v.strictObject({ title: v.optional(Title), column: v.optional(Column) })

async function readBody<Schema extends v.GenericSchema>(
  c: Context,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  // A form on another site cannot send this type.
  if (!c.req.header('content-type')?.startsWith('application/json')) {
    throw new HTTPException(415, { message: 'Send application/json.' })
  }
  const body: unknown = await c.req.json().catch(() => {
    throw new HTTPException(400, { message: 'The body is not JSON.' })
  })
  const { success, output, issues } = v.safeParse(schema, body)
  if (success) return output
  throw new HTTPException(400, { message: `${v.getDotPath(issues[0]) ?? 'body'}: ${issues[0].message}` })
}

export function createApi(db: Db): Hono {
  const sessionOf = (c: Context): string | undefined => accountOf(db, getCookie(c, COOKIE) ?? '')

  const cards = new Hono<{ Variables: { account: string } }>()
    .use(async (c, next) => {
      const account = sessionOf(c)
      if (!account) throw new HTTPException(401, { message: 'Log in first.' })
      c.set('account', account)
      await next()
    }, badNetwork)
    .get('/', (c) => c.json(listCards(db, c.var.account)))
    .post('/', async (c) => c.json(createCard(db, c.var.account, await readBody(c, NewCard))))
    .patch('/:id', async (c) => {
      const card = updateCard(db, c.var.account, c.req.param('id'), await readBody(c, CardChanges))
      if (!card) throw new HTTPException(404, { message: 'That card does not exist.' })
      return c.json(card)
    })
    .delete('/:id', (c) => {
      deleteCard(db, c.var.account, c.req.param('id'))
      return c.json(null)
    })

  return new Hono()
    .basePath('/api')
    .use(bodyLimit({ maxSize: 16_384, onError: (c) => c.json({ error: 'The body is over 16 kB.' }, 413) }))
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
