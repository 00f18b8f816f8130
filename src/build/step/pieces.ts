// Joins and transforms code, and keeps its source map right.

import remapping from '@jridgewell/remapping'
import { encodedMap, FlattenMap, type EncodedSourceMap, type Section } from '@jridgewell/trace-mapping'
import { transform, type Options as SucraseOptions } from 'sucrase'

export interface Piece {
  code: string
  /** Each library has a type of its own for the same format. */
  map?: unknown
}

export interface Mapped {
  code: string
  map: EncodedSourceMap
}

export function joinPieces(pieces: Piece[]): Mapped {
  const sections: Section[] = []
  let line = 0
  for (const { code, map } of pieces) {
    if (map) sections.push({ offset: { line, column: 0 }, map: map as EncodedSourceMap })
    line += code.split('\n').length
  }
  const map = encodedMap(new FlattenMap({ version: 3, sections }))
  return { code: pieces.map(({ code }) => code).join('\n'), map }
}

export function transpile({ code, map }: Mapped, file: string, options: SucraseOptions): Mapped {
  const result = transform(code, { ...options, filePath: file, sourceMapOptions: { compiledFilename: file } })
  const joined = remapping([result.sourceMap as EncodedSourceMap, map], () => null)
  return { code: result.code, map: { ...joined } as EncodedSourceMap }
}
