import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import type { Credentials } from '../protocol.ts'
import type { Db } from './database.ts'

export const SESSION_SECONDS = 7 * 24 * 60 * 60

const hashPassword = (password: string, salt: string): Promise<Buffer> =>
  promisify(scrypt)(password, salt, 32) as Promise<Buffer>

// A copy of the database then holds nothing that logs anyone in.
const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex')

/** Returns whether the account is new. */
export async function ensureAccount(db: Db, { name, password }: Credentials): Promise<boolean> {
  const salt = randomBytes(16).toString('hex')
  const hash = (await hashPassword(password, salt)).toString('hex')
  return db.prepare('INSERT OR IGNORE INTO accounts VALUES (?, ?, ?)').run(name, salt, hash).changes > 0
}

/** Returns the new session's token, or undefined if the name or the password is wrong. */
export async function logIn(db: Db, { name, password }: Credentials): Promise<string | undefined> {
  const account = db.prepare('SELECT salt, hash FROM accounts WHERE name = ?').get(name) as
    | { salt: string; hash: string }
    | undefined
  // Hashed for an unknown name too, so that the time taken does not tell which names exist.
  const hash = await hashPassword(password, account?.salt ?? '')
  if (!account || !timingSafeEqual(hash, Buffer.from(account.hash, 'hex'))) return undefined

  const token = randomBytes(32).toString('base64url')
  db.prepare('DELETE FROM sessions WHERE expires < ?').run(Date.now())
  db.prepare('INSERT INTO sessions VALUES (?, ?, ?)').run(
    hashToken(token),
    name,
    Date.now() + SESSION_SECONDS * 1000,
  )
  return token
}

export function logOut(db: Db, token: string): void {
  db.prepare('DELETE FROM sessions WHERE token_hash = ?').run(hashToken(token))
}

export function accountOf(db: Db, token: string): string | undefined {
  const session = db
    .prepare('SELECT account FROM sessions WHERE token_hash = ? AND expires > ?')
    .get(hashToken(token), Date.now()) as { account: string } | undefined
  return session?.account
}
