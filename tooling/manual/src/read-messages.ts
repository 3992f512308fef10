import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'classic-typescript'
import { root } from '../../build/entries.mjs'

export interface Message {
  file: string
  /** What a production build prints, or a warning's name. */
  code?: string
  /** The literal parts, with … for what is filled in. */
  text: string
}

const REPORTER = /(Error|^console\.(warn|error)|^logWarning|^super)$/

/** As in `'not-a-slice': (got: string): string => …`. */
const isRowOfCodes = (node: ts.Node): node is ts.PropertyAssignment =>
  ts.isPropertyAssignment(node) &&
  /^'?[a-z-]+'?$/.test(node.name.getText()) &&
  ts.isArrowFunction(node.initializer) &&
  node.initializer.type?.kind === ts.SyntaxKind.StringKeyword

function literalText(node: ts.Node, constants: Map<string, ts.Node>): string {
  const textOf = (part: ts.Node) => literalText(part, constants)
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isTemplateExpression(node)) {
    return (
      node.head.text + node.templateSpans.map((span) => textOf(span.expression) + span.literal.text).join('')
    )
  }
  if (ts.isBinaryExpression(node)) return textOf(node.left) + textOf(node.right)
  if (ts.isConditionalExpression(node)) return textOf(node.whenTrue) + textOf(node.whenFalse)
  if (ts.isParenthesizedExpression(node)) return textOf(node.expression)
  if (ts.isArrowFunction(node)) return textOf(node.body)
  const constant = ts.isIdentifier(node) && constants.get(node.text)
  return constant ? textOf(constant) : '…'
}

function messagesIn(file: string, source: string): Message[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.ESNext, true)
  const constants = new Map(
    tree.statements
      .filter(ts.isVariableStatement)
      .flatMap((statement) => [...statement.declarationList.declarations])
      .flatMap(({ name, initializer }) => (initializer ? [[name.getText(), initializer] as const] : [])),
  )
  const found: Message[] = []
  function visit(node: ts.Node): void {
    node.forEachChild(visit)
    if (isRowOfCodes(node)) {
      found.push({
        file,
        code: node.name.getText().replaceAll("'", ''),
        text: literalText(node.initializer, constants),
      })
    } else if (
      (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
      REPORTER.test(node.expression.getText())
    ) {
      const text = (node.arguments ?? []).map((part) => literalText(part, constants)).join('')
      // A helper such as `usageError` may take a code, or the middle of a message.
      if (/^[a-z]\w*Error$/.test(node.expression.getText()) && !/^[A-Z]/.test(text)) return
      if (/[a-z]{2,}.* [a-z]{2,}/i.test(text)) found.push({ file, text })
    }
  }
  visit(tree)
  return found
}

/** The source of each file that is built into the package, by its path. */
export function readSources(): Map<string, string> {
  const packages = readdirSync(join(root, 'packages')).filter((name) =>
    existsSync(join(root, 'packages', name, 'src')),
  )
  const paths = packages.flatMap((name) =>
    readdirSync(join(root, 'packages', name, 'src'), { recursive: true, encoding: 'utf8' }).map(
      (path) => `packages/${name}/src/${path.replaceAll('\\', '/')}`,
    ),
  )
  const built = paths.filter((path) => path.endsWith('.ts') && !path.includes('.test.'))
  return new Map(built.map((path) => [path, readFileSync(join(root, path), 'utf8')]))
}

/** The tables of codes, and each text that is written where an error is made or a warning is logged. */
export const readMessages = (sources: Map<string, string>): Message[] =>
  [...sources].flatMap(([file, source]) => messagesIn(file, source))
