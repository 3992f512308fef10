import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../build/entries.mjs'
import { anchorsOf } from './anchors.ts'
import { importAdder, languageOf, namesFileOf } from './examples.ts'
import type { Entry, Export } from './read-api.ts'

export const referenceFolder = join(root, 'docs/reference')

const NOTICE = '<!-- Generated from the doc comments by `npm run reference`. Edit those, not this page. -->'

const pageOf = (entry: string) => `${entry.replace('millrace/', '').replaceAll('/', '-')}.md`
const codeBlock = (code: string, language = 'ts') => `\`\`\`${language}\n${code.trim()}\n\`\`\``
const page = (...parts: (string | false | undefined)[]) =>
  `${[NOTICE, ...parts].filter(Boolean).join('\n\n')}\n`

/** Biome also formats the code blocks, which the compiler and the doc comments write on long lines. */
function format(name: string, input: string): string {
  const biome = join(root, 'node_modules/@biomejs/biome/bin/biome')
  const args = [biome, 'format', `--stdin-file-path=${name}`]
  return execFileSync(process.execPath, args, { cwd: root, input, encoding: 'utf8' })
}

function entryPage(entry: Entry, api: Entry[]): string {
  const { name, exports } = entry
  const anchors = anchorsOf([name, ...exports.map((item) => item.name)]).slice(1)
  const addImports = importAdder(entry, api)
  const example = (code: string) => codeBlock(addImports(code), languageOf(code))
  const contents = (title: string, belongs: (item: Export) => unknown) => {
    const links = exports.flatMap((item, at) => (belongs(item) ? `[\`${item.name}\`](#${anchors[at]})` : []))
    return links.length > 0 && `**${title}:**\n${links.join(',\n')}`
  }
  return page(
    `# \`${name}\``,
    'Part of the [API reference](README.md). The examples share [a few names](examples.md).',
    contents('Functions and values', (item) => item.isValue && !item.deprecated),
    contents('Types', (item) => !item.isValue && !item.deprecated),
    contents('Deprecated', (item) => item.deprecated),
    ...exports.flatMap((item) => [
      `## \`${item.name}\``,
      item.deprecated && `**Deprecated.** ${item.deprecated}`,
      ...item.docs.flatMap(({ description, examples }) => [description, ...examples.map(example)]),
      'Signature:',
      codeBlock(item.signature),
    ]),
  )
}

function indexPage(api: Entry[]): string {
  const rows = api.map(({ name, exports }) => {
    const values = exports.filter((item) => item.isValue).map((item) => `\`${item.name}\``)
    const listed =
      name === 'millrace/observable' ? 'See [the operators by purpose](../operators.md)' : values.join(', ')
    return `| [\`${name}\`](${pageOf(name)}) | ${listed} |`
  })
  return page(
    '# API reference',
    'Each export has a description, an example and its signature. To learn how they work together, start from\n[the manual](../README.md).',
    ['| Entry | Functions and values |', '| --- | --- |', ...rows].join('\n'),
    'An interface that has no heading of its own cannot be imported. It is shown under the first export that uses it.\nThe examples share [a few names](examples.md).',
  )
}

const namesPage = () =>
  page(
    '# The names in the examples',
    'An example in the [reference](README.md) shows one export. The other names that it uses come from this page, and the\nproject’s tests type-check each example against them.',
    '## A small app',
    codeBlock(readFileSync(namesFileOf('millrace'), 'utf8')),
    '## Streams',
    'For the examples of `millrace/observable`.',
    codeBlock(
      readFileSync(namesFileOf('millrace/observable'), 'utf8').replaceAll('export declare ', 'declare '),
    ),
  )

/** The text of each page of the reference, by file name. */
export function renderReference(api: Entry[]): Map<string, string> {
  const pages: [name: string, text: string][] = [
    ['README.md', indexPage(api)],
    ['examples.md', namesPage()],
    ...api.map((entry): [string, string] => [pageOf(entry.name), entryPage(entry, api)]),
  ]
  return new Map(pages.map(([name, text]) => [name, format(name, text)]))
}
