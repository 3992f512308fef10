import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { replayCommand } from './commands/replay.ts'
import { shrinkCommand } from './commands/shrink.ts'
import { toTestCommand } from './commands/to-test.ts'
import { type Command, type Flags, loadJob } from './job.ts'
import { messageOf, note, print } from './terminal.ts'

const HELP = `Usage: millrace COMMAND FILE --store MODULE [options]

Commands:
  replay    Run a recording through today's reducers, and name the first action that goes wrong
  shrink    Cut a failing recording down to the actions that it needs to fail
  to-test   Write a Vitest or Jest file that fails until the bug is fixed

FILE is a Millrace recording or an export of Redux DevTools; - reads standard input.

Options:
  --store MODULE   Default-exports a reducer, or store options with "slices" or "reducer"
  --check MODULE   Default-exports a function of the state, which must hold after every action
  --mode MODE      The mode of Vite and of the .env files; "development" by default
  --trusted        Lift the limits on the number of values in FILE
  --at INDEX       replay: print the state after that action; also "start" or "end"
  --json           replay: print { state, actions, divergence?, failure? }
  --flatten        replay --json: give each collection in the state by id, as --at prints it
  --out FILE       shrink, to-test: write to a new file instead of standard output
  --force          shrink, to-test: let --out replace a file
  --runner NAME    to-test: "vitest", the default, or "jest"
  -h, --help       Print this text
  -v, --version    Print the version

Exit code: 0 if all is well, 1 if replay finds a divergence or a failure, 2 for bad input.`

const COMMANDS: Record<string, [run: Command, ownFlags: (keyof Flags)[]]> = {
  replay: [replayCommand, ['at', 'json', 'flatten']],
  shrink: [shrinkCommand, ['out', 'force']],
  'to-test': [toTestCommand, ['out', 'force', 'runner']],
}

function version(): string {
  // This relative path works from both packages/cli/src and dist/cli/src.
  return JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      store: { type: 'string' },
      check: { type: 'string' },
      mode: { type: 'string' },
      trusted: { type: 'boolean' },
      at: { type: 'string' },
      json: { type: 'boolean' },
      flatten: { type: 'boolean' },
      out: { type: 'string' },
      force: { type: 'boolean' },
      runner: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  })
  if (values.help || values.version) {
    print(values.help ? HELP.split('\n') : [version()])
    return 0
  }

  const [name = '', file, ...extra] = positionals
  const [command, ownFlags] = (Object.hasOwn(COMMANDS, name) && COMMANDS[name]) || []
  if (!command) {
    throw new Error(`${name ? `"${name}" is no command. ` : ''}Use replay, shrink or to-test; see --help.`)
  }
  const { store, check, mode, trusted, ...flags } = values
  const stray = Object.keys(flags).find((flag) => !ownFlags?.includes(flag as keyof Flags))
  if (stray) throw new Error(`${name} has no --${stray}.`)
  if (!file || extra.length) throw new Error(`${name} takes one recording: a file, or - for standard input.`)
  if (!store)
    throw new Error(`${name} needs --store MODULE, which default-exports a reducer or store options.`)
  if (mode === '' || mode === 'local')
    throw new Error(`--mode takes a name such as "production", and got "${mode}".`)
  if (flags.runner !== undefined && flags.runner !== 'vitest' && flags.runner !== 'jest')
    throw new Error(`--runner takes "vitest" or "jest", and got "${flags.runner}".`)
  return command(await loadJob(file, { store, check, mode }, trusted), flags)
}

/** Returns the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    note(`millrace: ${messageOf(error)}`)
    return 2
  }
}
