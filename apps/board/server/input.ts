import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { COLUMNS, MAX_BATCH, MAX_TITLE_LENGTH } from '../protocol.ts'

// SQLite would cut text at a NUL, and cannot store half of a surrogate pair.
const Text = v.pipe(
  v.string(),
  v.check((text) => !/[\0\p{Surrogate}]/u.test(text), 'Has a character that cannot be stored'),
)
const Title = v.pipe(Text, v.trim(), v.nonEmpty(), v.maxLength(MAX_TITLE_LENGTH))
const Count = v.pipe(v.optional(v.string(), '0'), v.digits(), v.maxLength(15), v.transform(Number))
const fields = { title: Title, column: v.picklist(COLUMNS), position: v.pipe(v.number(), v.finite()) }

export const Credentials = v.object({ name: Text, password: v.string() })
export const CardChanges = v.partial(v.strictObject(fields))
export const NewCards = v.pipe(
  v.array(v.object({ id: v.pipe(v.string(), v.uuid()), ...fields })),
  v.maxLength(MAX_BATCH),
)
export const Search = v.object({ q: Title, offset: Count })
export const Since = v.object({ since: Count })

export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, input)
  if (success) return output
  throw new HTTPException(400, { message: `${v.getDotPath(issues[0]) ?? 'body'}: ${issues[0].message}` })
}

export async function readBody<Schema extends v.GenericSchema>(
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
  return checked(schema, body)
}
