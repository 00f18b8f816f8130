// Gives the errors of the compiler one form: the file, the line, the compiler's own message, and the code around it.

import type { Compiler } from './compiler'

/** The text that an error's position refers to. */
export interface Origin {
  name: string
  source: string
  compiler: Compiler
}

interface Position {
  line: number
  column: number
}

/** The script's compiler gives its position only in a frame of code, which may be that of an imported file. */
const FRAMED = /^([^]*?)\n\n(.+)\n(\d+ *\|[^]*)$/
const MARKED_LINE = /^(\d+) *\| {2}(.*)\n *\| {2}( *)\^/gm

function positionIn(frame: string): string {
  const marked = [...frame.matchAll(MARKED_LINE)]
  // For a place at the start of a line, the frame also marks the end of the line before.
  const [, line, , indent] = marked.find(([, , text, indent]) => indent.length < text.length) ?? marked[0] ?? []
  return line ? `:${line}:${indent.length + 1}` : ''
}

function withoutStack(message: string): Error {
  // The tools print the stack, which would show only our own code.
  return Object.assign(new Error(message), { stack: message, hideStack: true })
}

export function errorAt({ name, source, compiler }: Origin, { line, column }: Position, message: string): Error {
  const lineStart = source.split('\n', line - 1).reduce((length, text) => length + text.length + 1, 0)
  const offset = Math.min(lineStart + column - 1, source.length - 1)
  return withoutStack(
    `${name}:${line}:${column}: ${message}\n${compiler.sfc.generateCodeFrame(source, offset, offset + 1)}`,
  )
}

/** Takes what the parser, or the compiler of a script or a template, has thrown or listed. */
export function errorIn(origin: Origin, error: unknown): Error {
  const { message = String(error), loc } = error as { message?: string; loc?: { start?: Position } }
  if (loc?.start) return errorAt(origin, loc.start, message)

  const framed = FRAMED.exec(message)
  if (!framed) return withoutStack(`${origin.name}: ${message}`)
  const [, text, file, frame] = framed
  const name = file.replace(/\\/g, '/').endsWith(origin.name) ? origin.name : `${origin.name}, in ${file}`
  return withoutStack(`${name}${positionIn(frame)}: ${text}\n${frame}`)
}
