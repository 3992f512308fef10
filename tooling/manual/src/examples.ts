import { join } from 'node:path'
import ts from 'classic-typescript'
import type { Entry } from './read-api.ts'

/** The file that declares the names which an entry's examples use without making them. */
export const namesFileOf = (entry: string): string =>
  join(import.meta.dirname, '../example-names', entry === 'millrace/observable' ? 'streams.ts' : 'app.ts')

export const languageOf = (code: string): string => (/<\/|\/>/.test(code) ? 'tsx' : 'ts')

function parse(code: string) {
  const name = `example.${languageOf(code)}`
  const file = ts.createSourceFile(name, code, ts.ScriptTarget.ESNext, true)
  const options = { noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file }
  return { file, checker: ts.createProgram([name], options, host).getTypeChecker() }
}

/** The names that `code` uses and does not declare. */
export function freeNames(code: string): Set<string> {
  const { file, checker } = parse(code)
  const names = new Set<string>()
  function visit(node: ts.Node): void {
    node.forEachChild(visit)
    if (!ts.isIdentifier(node)) return
    const { name, propertyName } = node.parent as { name?: ts.Node; propertyName?: ts.Node }
    const isLabel = (name === node && !ts.isShorthandPropertyAssignment(node.parent)) || propertyName === node
    if (!isLabel && !checker.resolveName(node.text, node, ts.SymbolFlags.All, false)) names.add(node.text)
  }
  visit(file)
  return names
}

export function exportedNames(path: string): string[] {
  const { file, checker } = parse(ts.sys.readFile(path) ?? '')
  const module = checker.getSymbolAtLocation(file)
  return module ? checker.getExportsOfModule(module).map(({ name }) => name) : []
}

/** Returns a function that puts the imports from Millrace above an example of `entry`. */
export function importAdder(entry: Entry, api: Entry[]): (code: string) => string {
  const taken = new Set([...exportedNames(namesFileOf(entry.name)), 'window'])
  // Every binding has a `useSelector`, and the examples of other entries mean React's.
  const others = api.toSorted(
    (a, b) => Number(b.name === 'millrace/react') - Number(a.name === 'millrace/react'),
  )
  return (code) => {
    const imports = new Map<string, string[]>()
    for (const name of [...freeNames(code)].sort((a, b) => a.localeCompare(b, 'en'))) {
      for (const candidate of taken.has(name) ? [entry] : [entry, ...others]) {
        const found = candidate.exports.find((item) => item.name === name)
        if (!found) continue
        imports.set(candidate.name, [
          ...(imports.get(candidate.name) ?? []),
          found.isValue ? name : `type ${name}`,
        ])
        break
      }
    }
    const lines = [...imports.keys()]
      .sort()
      .map((from) => `import { ${imports.get(from)?.join(', ')} } from '${from}'\n`)
    return lines.join('') + (lines.length && !code.startsWith('import ') ? '\n' : '') + code
  }
}
