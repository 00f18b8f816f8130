// The parts of webpack 4 and 5 that we use.

export interface Hook<Args extends unknown[]> {
  tap(name: string, listener: (...args: Args) => void): void
}

export interface LoaderEntry {
  loader: string
  options?: unknown
}

/** A request, once its file and its loaders are known. */
export interface Resolved {
  resource: string
  type: string
  loaders: LoaderEntry[]
}

export interface ModuleFactory {
  hooks: { afterResolve: Hook<[Resolved & { createData?: Resolved }]> }
}

export type Aliases = Record<string, unknown> | { name: string; alias: unknown; onlyModule?: boolean }[]

export interface Compiler {
  context: string
  watchMode?: boolean
  /** Only webpack 5 has it. */
  webpack?: { DefinePlugin: DefinePlugin }
  /** unplugin lists its plugins here. */
  $unpluginContext?: Record<string, unknown>
  options: {
    mode?: string
    target?: unknown
    plugins?: unknown[]
    resolve: { alias?: Aliases; mainFields?: unknown; plugins?: unknown[] }
    module: { rules: unknown[] }
  }
  hooks: { afterPlugins: Hook<[]>; normalModuleFactory: Hook<[ModuleFactory]> }
}

export interface Plugin {
  // `any` lets it pass for a plugin in the types of either webpack.
  apply(compiler: any): void
}

export type DefinePlugin = new (definitions: Record<string, unknown>) => Plugin

export interface LoaderContext<Options = unknown> {
  query: Options
  context: string
  rootContext: string
  options: { context: string }
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  async(): LoaderContext['callback']
  callback(error: Error | null, code?: string, map?: unknown, meta?: unknown): void
  addDependency(file: string): void
  resolve(context: string, request: string, done: (error: Error | null, file: string) => void): void
}

export const NAME = 'vue2-composition'

export const isWebpack4 = (compiler: Compiler): boolean => !compiler.webpack
export const isProduction = ({ options }: Compiler): boolean => (options.mode ?? 'production') === 'production'
export const isServer = ({ options }: Compiler): boolean => /\bnode/.test(String(options.target))
