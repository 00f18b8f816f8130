// Compiles a component's `<script>` and `<script setup>`, with the macros.

import type { SFCScriptBlock } from '@vue/compiler-sfc'
import type { Component } from './component'
import { errorAt, errorIn, type Origin } from './errors'
import { prepareTypes } from './importedTypes'
import type { Piece } from './pieces'
import { templateOptions, type AssetUrls } from './template'

export interface Script extends Piece {
  bindings?: SFCScriptBlock['bindings']
}

interface SyntaxNode {
  type: string
  await?: boolean
  loc: { start: { line: number; column: number } }
}

const TOP_LEVEL_AWAIT =
  'A top-level await in <script setup> needs Suspense, which Vue 2.6 lacks. ' +
  'Move it into an async function, and keep the result in a ref.'

function refuseAwait(origin: Origin, { scriptSetupAst = [], loc }: SFCScriptBlock): void {
  function enter(this: { skip(): void }, node: SyntaxNode): void {
    if (/Function|Method/.test(node.type)) return this.skip()
    if (node.type !== 'AwaitExpression' && !node.await) return
    const { line, column } = node.loc.start
    const position = { line: loc.start.line + line - 1, column: column + (line === 1 ? loc.start.column : 1) }
    throw errorAt(origin, position, TOP_LEVEL_AWAIT)
  }
  for (const statement of scriptSetupAst) origin.compiler.sfc.walk(statement, { enter })
}

/** Gives a module that declares the component's options as `name`. With `inlineTemplate`, `setup` returns the render. */
export function compileScript(
  component: Component,
  name: string,
  input: { inlineTemplate: boolean; assetUrls: AssetUrls; watch(file: string): void },
): Script {
  const { id, shortName, descriptor, compiler, settings } = component
  const block = descriptor.scriptSetup ?? descriptor.script
  if (!block) return { code: `const ${name} = {}` }
  if (block.src) {
    const request = JSON.stringify(block.src)
    return { code: `import ${name} from ${request}\nexport * from ${request}` }
  }

  const origin = { name: shortName, source: descriptor.source, compiler }
  if (!/^[jt]sx?$/.test(block.lang ?? 'js')) {
    throw errorAt(
      origin,
      block.loc.start,
      `A script must be JavaScript or TypeScript, but this one is "${block.lang}".`,
    )
  }
  let script: SFCScriptBlock
  try {
    script = compiler.sfc.compileScript(descriptor, {
      id,
      isProd: settings.isProduction,
      genDefaultAs: name,
      inlineTemplate: input.inlineTemplate,
      templateOptions: templateOptions(component, input.assetUrls),
      fs: prepareTypes(component, input.watch),
    })
  } catch (error) {
    throw errorIn(origin, error)
  }
  refuseAwait(origin, script)
  script.deps?.forEach((file) => input.watch(file))
  return { code: script.content, map: script.map, bindings: script.bindings }
}
