// The files that set up an app's tools. They are read as tokens and never run, so only what they spell out is seen.

import path from 'node:path'
import tokenize from 'js-tokens'
import { globSync } from 'tinyglobby'
import { readText } from './files'

export interface Config {
  /** Its absolute path. */
  file: string
  /** Without comments and white space. A string keeps its quotes. */
  tokens: string[]
}

const PATTERNS = ['{,build/,config/}*.{js,cjs,mjs,ts,cts,mts}', '{tsconfig,jsconfig}*.json']

export function readConfigs(folder: string): Config[] {
  const files = globSync(PATTERNS, { cwd: folder }).map((name) => path.join(folder, name))
  return files.sort().map((file) => {
    const code = [...tokenize(readText(file))].filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type))
    return { file, tokens: code.map(({ value }) => value) }
  })
}

/** The text of a token that is a string. */
function textOf(token: string): string | undefined {
  return /^(['"`])(.*)\1$/.exec(token)?.[2]
}

/** The position of the first string that names a package, or one of its entries. It is -1 if there is none. */
export function indexOfPath({ tokens }: Config, wanted: string): number {
  return tokens.findIndex((token) => {
    const text = textOf(token)?.replace(/^.*node_modules\//, '')
    return text !== undefined && text.startsWith(wanted) && /^($|[/.])/.test(text.slice(wanted.length))
  })
}

export function mentions(config: Config, wanted: string): boolean {
  return indexOfPath(config, wanted) >= 0
}

/**
 * The arguments with which a file calls the module that it names at a position, each as its tokens. It knows
 * `require('a')(…)`, `import a from 'a'` and `const a = require('a')`.
 */
export function argumentsOfModule({ tokens }: Config, position: number): string[][] | undefined {
  if (tokens[position + 1] === ')' && tokens[position + 2] === '(') return listAt(tokens, position + 2)
  const [, imported, required] =
    /(?:import (\S+) from|(\S+) = require \()$/.exec(tokens.slice(0, position).join(' ')) ?? []
  const call = tokens.findIndex((token, index) => token === (imported ?? required) && tokens[index + 1] === '(')
  return call < 0 ? undefined : listAt(tokens, call + 1)
}

/** The value that a file first gives to a key of an object, as its tokens. */
export function valueOfKey({ tokens }: Config, key: string): string[] | undefined {
  const position = tokens.findIndex((token, index) => (textOf(token) ?? token) === key && tokens[index + 1] === ':')
  return position < 0 ? undefined : listAt(tokens, position + 1)[0]
}

/** The items between a position and the bracket that closes their list. */
function listAt(tokens: string[], position: number): string[][] {
  const items: string[][] = [[]]
  let depth = 0
  for (const token of tokens.slice(position + 1)) {
    if (/^[([{]$/.test(token)) depth++
    if (/^[)\]}]$/.test(token) && --depth < 0) break
    if (token === ',' && depth === 0) items.push([])
    else items[items.length - 1].push(token)
  }
  return items.filter((item) => item.length > 0)
}
