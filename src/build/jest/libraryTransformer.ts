// Turns a library's ES modules into CommonJS, whatever Babel the app has, and leaves its other files alone.

import { parse } from 'es-module-lexer/js'
import { transform } from 'sucrase'

/** The lexer's mark for `import.meta`, in the field that otherwise holds the start of a dynamic import. */
const IMPORT_META = -2

/** Libraries ask it whether they run under Vite. The answer has no `hot` and an empty `env`. */
export function withoutImportMeta(code: string): string {
  const places = parse(code)[0].filter(({ d }) => d === IMPORT_META)
  return places.reduceRight((text, { s, e }) => `${text.slice(0, s)}Object({ env: {} })${text.slice(e)}`, code)
}

export function process(source: string, file: string): { code: string } {
  const [, , , hasModuleSyntax] = parse(source, file)
  if (!hasModuleSyntax) return { code: source }
  return { code: transform(withoutImportMeta(source), { transforms: ['imports'], filePath: file }).code }
}
