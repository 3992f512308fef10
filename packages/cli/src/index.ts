import { main } from './main.ts'

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', () => {})
// What the user's modules log must not get into output that a script reads.
globalThis.console = new console.Console(process.stderr)

const code = await main(process.argv.slice(2))
// Exit explicitly, because the user's modules may have left timers running.
process.stdout.write('', () => process.stderr.write('', () => process.exit(code)))
