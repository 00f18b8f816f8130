// Compiles a template, always as for a browser: on a server, too, Vue 2 renders the vnodes.

import type { BindingMetadata, SFCTemplateCompileOptions } from '@vue/compiler-sfc'
import { installCommand } from '../project/install'
import { findPackage, loadPackage } from '../project/packages'
import { parserOptions, type Component } from './component'
import { errorIn } from './errors'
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
  const { ast, content, map } = descriptor.template!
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
    throw errorIn({ ...origin, compiler }, result.errors[0])
  }
  return { code: result.code.replace(/^export function render\(/m, `function ${name}(`), map: result.map }
}
