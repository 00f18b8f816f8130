// The parts of Vite 4 and later, and of Vitest, that we use.

export type Aliases = Record<string, string> | { find: string | RegExp; replacement: string }[]

export interface UserConfig {
  root?: string
  resolve?: { alias?: Aliases }
  define?: Record<string, unknown>
  test?: { setupFiles?: string | string[] }
}

export interface ResolvedConfig {
  root: string
  command: string
  isProduction: boolean
  plugins: readonly { name: string }[]
  server: { hmr?: unknown }
}

export interface PluginContext {
  resolve(request: string, importer: string): Promise<{ id: string } | null>
  addWatchFile(file: string): void
}

export interface ModuleNode {
  id: string | null
}

export interface HotUpdate {
  file: string
  modules: ModuleNode[]
  read(): string | Promise<string>
  server: { moduleGraph: { getModuleById(id: string): ModuleNode | undefined } }
}

/** Only its name is public, so that it passes for a plugin in the types of any version. */
export interface Plugin {
  name: string
}

export type PluginWithHooks = Plugin & Record<string, unknown>

export const isVitest = (): boolean => !!process.env.VITEST
