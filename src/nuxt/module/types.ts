// The parts of Nuxt's builder and of webpack 4 that the module uses.

import type { ModuleOptions } from './options'

export type BabelEntry = string | [string, Record<string, any>?]

export interface BabelOptions {
  configFile?: string | boolean
  babelrc?: boolean
  plugins?: BabelEntry[] | ((env: object) => BabelEntry[] | undefined)
  presets?: BabelEntry[] | ((env: object, defaultPreset: BabelEntry) => BabelEntry[] | undefined)
}

export type GlobalName = string | ((globalName: string) => string)

export interface NuxtOptions {
  dev: boolean
  ssr: boolean
  rootDir: string
  /** Each is a name, or a list of a name and its options. */
  buildModules?: unknown[]
  modules?: unknown[]
  buildDir: string
  globalName: string
  globals: { context: GlobalName; nuxt: GlobalName }
  router: { base: string }
  render?: { ssrLog?: boolean | string }
  /** The settings of nuxt-vite. */
  vite?: { build?: unknown }
  build: { babel: BabelOptions; transpile: unknown[]; standalone: boolean }
}

export interface ModuleContainer {
  nuxt: {
    constructor: { version?: string }
    options: NuxtOptions
    hook(name: string, listener: (...args: any[]) => unknown): void
  }
  /** The modules that have run, by name. */
  requiredModules?: Record<string, unknown>
  /** We keep the options of our module here, once it has run. */
  compositionSettings?: ModuleOptions
  addTemplate(template: { src: string; fileName: string; options: object }): unknown
  requireModule(name: string): Promise<unknown>
}

type External = (context: string, request: string, done: (error?: null, result?: string) => void) => void

export interface WebpackConfig {
  name: string
  entry: { app: string[] }
  externals?: External[]
  resolve: { alias: Record<string, string> }
  module: { rules: { test?: unknown; [setting: string]: unknown }[] }
  plugins: { apply(compiler: any): void }[]
}
