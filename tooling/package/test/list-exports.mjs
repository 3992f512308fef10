// Prints the exports of the installed `millrace` as JSON. Copy it into an app that has the package, its peers and
// TypeScript 5.9, and run it there. Its output for each release is kept in `released-exports/`.
import { createRequire } from 'node:module'
import ts from 'typescript'

const manifest = createRequire(import.meta.url)('millrace/package.json')
const options = { module: ts.ModuleKind.NodeNext, types: [] }
const entries = Object.keys(manifest.exports).map((entry) => `millrace${entry.slice(1)}`)
const modules = entries.filter((entry) => !entry.endsWith('.json'))
const declarationFile = (entry) =>
  ts.resolveModuleName(entry, import.meta.filename, options, ts.sys).resolvedModule.resolvedFileName
const program = ts.createProgram(modules.map(declarationFile), options)
const checker = program.getTypeChecker()

/** The names that `entry` declares with this meaning. A class is both a value and a type. */
function declaredNames(entry, meaning) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationFile(entry)))
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  return checker
    .getExportsOfModule(module)
    .filter((symbol) => !checker.isUnknownSymbol(resolve(symbol)) && resolve(symbol).flags & meaning)
    .map(({ name }) => name)
    .sort()
}

const listed = Object.fromEntries(entries.map((entry) => [entry, { values: [], types: [] }]))
for (const entry of modules) {
  const loaded = await import(entry)
  listed[entry] = {
    // A value counts only if it is declared and also exists at run time.
    values: declaredNames(entry, ts.SymbolFlags.Value).filter((name) => loaded[name] !== undefined),
    types: declaredNames(entry, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace),
  }
}
console.log(JSON.stringify(listed, null, 2))
