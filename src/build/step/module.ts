// Makes one JavaScript module of a component's script and template.

import type { Transform } from 'sucrase'
import { toSlashes } from '../options'
import { ownFile } from '../project/vueAlias'
import { hashOf, type Component } from './component'
import { joinPieces, transpile, type Mapped, type Piece } from './pieces'
import { compileScript } from './script'
import { compileRender, isScoped, isTypeScript, type AssetUrls, type TemplateFile } from './template'

/** What differs between the tools. */
export interface Target {
  assetUrls: AssetUrls
  templateFile?: TemplateFile
  /** Hears of each other file that the module was made from. */
  watch(file: string): void
  hotReload?: keyof typeof HOT_RELOAD
  /** Without `?.`, `??` and class fields, for webpack 4. */
  lowersSyntax?: boolean
  isCommonJs?: boolean
  /** With `false`, `setup` returns its variables in production too. */
  inlinesTemplates?: boolean
}

const MAIN = '_sfc_main'
const RENDER = '_sfc_render'

const HOT_RELOAD = {
  // Before 4.43 webpack has no `invalidate`, and each edit makes the component anew.
  webpack: { hot: 'module.hot', condition: 'module.hot && module.hot.invalidate', runsAgain: true },
  vite: { hot: 'import.meta.hot', condition: 'import.meta.hot', runsAgain: false },
}

/** The other half is src/v3/entries/hotReload.ts. */
function hotReloadCode({ descriptor }: Component, tool: keyof typeof HOT_RELOAD, script: string, render = ''): string {
  const { hot, condition, runsAgain } = HOT_RELOAD[tool]
  const stamps = { file: hashOf(descriptor.source + render), script: hashOf(script), template: hashOf(render) }
  return [
    `import { keepState as _keepState } from ${JSON.stringify(toSlashes(ownFile('hot-reload.mjs')))}`,
    `if (${condition}) {`,
    `  ${hot}.accept()`,
    `  _keepState(${hot}, ${MAIN}, ${JSON.stringify(stamps)}, ${runsAgain})`,
    `}`,
  ].join('\n')
}

function toPlainJavaScript(module: Mapped, component: Component, target: Target, hasJsx: boolean): Mapped {
  const transforms: Transform[] = []
  if (isTypeScript(component)) transforms.push('typescript')
  if (hasJsx) transforms.push('jsx')
  if (target.isCommonJs) transforms.push('imports')
  if (!transforms.length && !target.lowersSyntax) return module
  return transpile(module, component.file, {
    transforms,
    disableESTransforms: !target.lowersSyntax,
    production: true,
    jsxPragma: '_sfc_h',
    jsxFragmentPragma: '_sfc_Fragment',
  })
}

export function compileModule(component: Component, target: Target): Mapped {
  const { id, shortName, descriptor, settings } = component
  const { template, scriptSetup } = descriptor
  // An inlined template is faster, but a hot reload cannot swap it.
  const mayInline = settings.isProduction && target.inlinesTemplates !== false
  const inlineTemplate = mayInline && !!scriptSetup && !!template && !template.src && !template.lang
  const script = compileScript(component, MAIN, { ...target, inlineTemplate })
  const render =
    template && !inlineTemplate ? compileRender(component, RENDER, { ...target, bindings: script.bindings }) : undefined
  const hasJsx = /sx$/.test((scriptSetup ?? descriptor.script)?.lang ?? '')

  const fields = [
    render && `${MAIN}.render = ${RENDER}`,
    isScoped(component) && `${MAIN}.__scopeId = "data-v-${id}"`,
    !settings.isProduction && `${MAIN}.__file = ${JSON.stringify(shortName)}`,
  ].filter(Boolean)
  const footer = [
    `import { defineComponent as _sfc_define${hasJsx ? ', h as _sfc_h, Fragment as _sfc_Fragment' : ''} } from "vue"`,
    ...fields,
    target.hotReload && hotReloadCode(component, target.hotReload, script.code + fields.join(), render?.code),
    `export default _sfc_define(${MAIN})`,
  ]
  const pieces: Piece[] = [script, ...(render ? [render] : []), { code: footer.filter(Boolean).join('\n') + '\n' }]
  return toPlainJavaScript(joinPieces(pieces), component, target, hasJsx)
}
