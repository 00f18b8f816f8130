// A plugin for vue-tsc and the editor, which would read every `.vue` file by Vue 3's rules. It has them read a file
// with no `<script setup>` as one of Vue 2.

import type * as TypeScript from 'typescript'

const CORE = '@vue/language-core'

interface ParsedFile {
  descriptor: { scriptSetup: unknown; comments: string[] }
}

interface Modules {
  typescript: typeof TypeScript
  [CORE]?: { parse(source: string): ParsedFile }
}

interface Blocks {
  script?: { ast: TypeScript.SourceFile }
  scriptSetup?: unknown
}

/** A string in `content` is generated, and any other item is a piece of the file. */
interface GeneratedCode {
  id: string
  content: unknown[]
}

interface Plugin {
  version: number
  /** The built-in plugins have the order 0. */
  order: number
  parseSFC2?(file: string, language: string, source: string): ParsedFile | undefined
  resolveEmbeddedCode?(file: string, blocks: Blocks, code: GeneratedCode): void
}

/** The latest version of the plugins' interface that vue-tsc 2 knows. */
const VERSION = 2.1

/** Vue 2's types know nothing of what a mixin or `setup` adds, so `this` takes any other name. */
const OPEN_VUE = `import('vue').VueConstructor<import('vue').default & Record<string, any>>`

/** Each is what a comment at the top of a file may say. */
const VUE_2_SETTINGS = [
  // Filters, `slot-scope` and `.sync` would all be errors.
  '@skipTemplateCodegen true',
  `@optionsWrapper ${JSON.stringify([`((await import('vue')).default as ${OPEN_VUE}).extend(`, ')'])}`,
]

function applyVue2Settings(modules: Modules): Plugin {
  // vue-tsc 2 does not hand its core to plugins.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { parse } = modules[CORE] ?? (require(CORE) as Required<Modules>[typeof CORE])
  return {
    version: VERSION,
    order: -1,
    parseSFC2(_, language, source) {
      const parsed = language === 'vue' ? parse(source) : undefined
      if (!parsed || parsed.descriptor.scriptSetup) return
      // The file's own comments come later, and so win.
      parsed.descriptor.comments.unshift(...VUE_2_SETTINGS)
      return parsed
    },
  }
}

/** vue-tsc 3 overlooks `export default class`, and adds a second default export. */
function keepDefaultClass({ typescript: ts }: Modules): Plugin {
  const isDefaultClass = (node: TypeScript.Node): boolean =>
    ts.isClassDeclaration(node) && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) !== 0
  const isGeneratedExport = (piece: unknown): boolean =>
    typeof piece === 'string' && /^export default .*;\n$/.test(piece)
  return {
    version: VERSION,
    order: 1,
    resolveEmbeddedCode(_, { script, scriptSetup }, code) {
      if (scriptSetup || !code.id.startsWith('script_') || !script?.ast.statements.some(isDefaultClass)) return
      code.content = code.content.filter((piece) => !isGeneratedExport(piece))
    },
  }
}

export default function vue2Files({ modules }: { modules: Modules }): Plugin[] {
  return [applyVue2Settings(modules), keepDefaultClass(modules)]
}
