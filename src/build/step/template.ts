// Compiles a template, always as for a browser: on a server, too, Vue 2 renders the vnodes.

import type { BindingMetadata, SFCTemplateCompileOptions } from '@vue/compiler-sfc'
import { installCommand } from '../project/install'
import { findPackage, loadPackage } from '../project/packages'
import { parserOptions, type Component } from './component'
import { errorAt, errorIn } from './errors'
import { transformListeners } from './nativeListeners'
import type { Piece } from './pieces'

export type AssetUrls = SFCTemplateCompileOptions['transformAssetUrls']

/** The file that `<template src>` names. Only the tool can resolve that request. */
export interface TemplateFile {
  file: string
  source: string
}

export const isScoped = ({ descriptor }: Component): boolean => descriptor.styles.some(({ scoped }) => scoped)

export function isTypeScript({ descriptor: { script, scriptSetup } }: Component): boolean {
  return /^tsx?$/.test((scriptSetup ?? script)?.lang ?? '')
}

/** The project's own copy of a language such as Pug, which the compiler might not reach. */
function preprocessorOf({ shortName, settings }: Component, lang: string): unknown {
  const folder = findPackage(lang, settings.root)
  if (!folder) throw new Error(`[vue2-composition] ${shortName} needs ${lang}. Run: ${installCommand(lang)}`)
  return loadPackage(folder)
}

export function templateOptions(component: Component, assetUrls: AssetUrls): Partial<SFCTemplateCompileOptions> {
  const { id, descriptor, compiler, settings } = component
  const lang = descriptor.template?.lang
  return {
    id,
    scoped: isScoped(component),
    slotted: descriptor.slotted,
    isProd: settings.isProduction,
    transformAssetUrls: assetUrls,
    preprocessLang: lang === 'html' ? undefined : lang,
    preprocessCustomRequire: (name) => preprocessorOf(component, name),
    // Without it, Pug writes a bare `v-else` as `v-else="v-else"`.
    preprocessOptions: { doctype: 'html' },
    compilerOptions: {
      ...parserOptions(settings),
      directiveTransforms: { on: transformListeners(compiler) },
      expressionPlugins: isTypeScript(component) ? ['typescript'] : [],
    },
  }
}

/** Gives a module that declares the function `name`. */
export function compileRender(
  component: Component,
  name: string,
  input: { bindings?: BindingMetadata; assetUrls: AssetUrls; templateFile?: TemplateFile },
): Piece {
  const { file, shortName, id, descriptor, compiler } = component
  const { templateFile } = input
  const { ast, content, loc, map } = descriptor.template!
  const options = templateOptions(component, input.assetUrls)
  const result = compiler.sfc.compileTemplate({
    ...options,
    ...(templateFile
      ? { filename: templateFile.file, source: templateFile.source }
      : { filename: file, source: content, inMap: map, ast }),
    id,
    compilerOptions: { ...options.compilerOptions, bindingMetadata: input.bindings },
  })
  if (result.errors.length) {
    const origin = templateFile
      ? { name: `${shortName}, in ${templateFile.file}`, source: templateFile.source }
      : { name: shortName, source: descriptor.source }
    // Pug counts its lines from the start of the block.
    const { line, column = 1, msg } = Object(result.errors[0])
    if (msg)
      throw errorAt({ ...origin, compiler }, { line: line + (templateFile ? 0 : loc.start.line - 1), column }, msg)
    throw errorIn({ ...origin, compiler }, result.errors[0])
  }
  return { code: result.code.replace(/^export function render\(/m, `function ${name}(`), map: result.map }
}
