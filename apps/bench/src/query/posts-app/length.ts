import { readFileSync } from 'node:fs'

/** The length of one version of the app, as the project's formatter prints it. White space is not counted. */
export function lengthOf(name: string): { lines: number; characters: number } {
  const text = readFileSync(`${import.meta.dirname}/${name}.tsx`, 'utf8')
  return { lines: text.split('\n').filter(Boolean).length, characters: text.replace(/\s/g, '').length }
}
