import { resolve } from 'node:path'
import ts from 'classic-typescript'
import { dist } from '../../build/entries.mjs'
import { createProgram, entryFiles } from './program.ts'

export interface Export {
  name: string
  isValue: boolean
  /** Its doc comments. A function may have one for each overload. */
  docs: { description: string; examples: string[] }[]
  deprecated?: string
  signature: string
}

export interface Entry {
  /** What users import, such as `millrace/persist`. */
  name: string
  exports: Export[]
}

const isOurs = (node: ts.Node) => resolve(node.getSourceFile().fileName).startsWith(dist)
const statementOf = (node: ts.Node) =>
  ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent)) ?? node
const commentOf = (node: ts.Node) => (statementOf(node) as { jsDoc?: ts.JSDoc[] }).jsDoc?.at(-1) ?? []
const textOf = (part: ts.JSDoc | ts.JSDocTag) => ts.getTextOfJSDocComment(part.comment)?.trim() ?? ''
const tagsOf = ({ tags }: ts.JSDoc, name: string) =>
  tags?.filter((tag) => tag.tagName.text === name).map(textOf) ?? []

const isInternal = (member: ts.ClassElement) =>
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  /^[_#]/.test(member.name?.getText() ?? '')

function declarationText(declaration: ts.Node): string {
  const statement = statementOf(declaration)
  let text = statement.getText()
  if (ts.isClassDeclaration(statement)) {
    for (const member of statement.members.filter(isInternal)) text = text.replace(member.getFullText(), '')
  }
  // A constant with no value, or a class with no bodies, parses only after `declare`.
  return text.replace(/^(export )?(declare (?!const|class))?/, '').replace(/import\([^)]*\)\./g, '')
}

/** Every export of every entry, read from the built declarations: what a user's editor shows. */
export function readApi(): Entry[] {
  const program = createProgram()
  const checker = program.getTypeChecker()
  const isAlias = (symbol: ts.Symbol) => symbol.flags & ts.SymbolFlags.Alias
  const targetOf = (symbol: ts.Symbol) => (isAlias(symbol) ? checker.getAliasedSymbol(symbol) : symbol)

  const entries = [...entryFiles].map(([name, path]) => {
    const file = program.getSourceFile(path)
    const module = file && checker.getSymbolAtLocation(file)
    if (!module) throw new Error(`${name} has no declarations. Run \`npm run build\` first.`)
    return { name, symbols: checker.getExportsOfModule(module) }
  })
  const exported = new Set(entries.flatMap(({ symbols }) => symbols.map(targetOf)))

  /** The `export … from` statements that lead to a declaration, outermost first. */
  function reexportsOf(symbol: ts.Symbol | undefined): ts.Node[] {
    if (!symbol || !isAlias(symbol)) return []
    return [...(symbol.declarations ?? []), ...reexportsOf(checker.getImmediateAliasedSymbol(symbol))]
  }

  /** Interfaces that users fill in or get back, but cannot import. They have no heading, so they go with their user. */
  function unexportedInterfacesIn(node: ts.Node, found: Set<ts.Node>, shown: Set<ts.Symbol>): void {
    if (ts.isClassElement(node) && ts.isClassDeclaration(node.parent) && isInternal(node)) return
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    const target = symbol && targetOf(symbol)
    if (target && !exported.has(target) && !shown.has(target)) {
      shown.add(target)
      for (const declaration of target.declarations?.filter(isOurs) ?? []) {
        if (ts.isInterfaceDeclaration(declaration)) found.add(declaration)
        else if (!ts.isTypeAliasDeclaration(declaration)) continue
        unexportedInterfacesIn(declaration, found, shown)
      }
    }
    node.forEachChild((child) => unexportedInterfacesIn(child, found, shown))
  }

  function describe(symbol: ts.Symbol, shown: Set<ts.Symbol>): Export {
    const target = targetOf(symbol)
    const reexports = reexportsOf(symbol).filter(isOurs)
    const declarations = (target.declarations ?? []).filter(isOurs)
    const comments = [...reexports, ...declarations].flatMap(commentOf)
    // The comment of an overload with no example reads best above that overload.
    const docs = comments.filter((comment, at) => !at || tagsOf(comment, 'example').length)

    const parts = new Set<ts.Node>(declarations)
    for (const declaration of declarations) unexportedInterfacesIn(declaration, parts, shown)
    const texts = [...parts].map((part) => {
      const own = [commentOf(part)].flat().filter((comment) => !docs.includes(comment))
      const gap = declarations.some((declaration) => declaration === part) ? [] : ['']
      return [...gap, ...own.map((comment) => comment.getText()), declarationText(part)].join('\n')
    })
    const from = reexports.map((node) => /from '([^']*)'/.exec(statementOf(node).getText())?.[1]).at(-1)
    return {
      name: symbol.name,
      isValue: !!(target.flags & ts.SymbolFlags.Value),
      docs: docs.map((comment) => ({ description: textOf(comment), examples: tagsOf(comment, 'example') })),
      deprecated: comments[0] && tagsOf(comments[0], 'deprecated')[0],
      signature: texts.join('\n') || `export { ${symbol.name} } from '${from}'`,
    }
  }

  return entries.map(({ name, symbols }) => {
    const shown = new Set<ts.Symbol>()
    const rank = (symbol: ts.Symbol) => (targetOf(symbol).flags & ts.SymbolFlags.Value ? 0 : 1)
    const sorted = symbols.toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'))
    return { name, exports: sorted.map((symbol) => describe(symbol, shown)) }
  })
}
