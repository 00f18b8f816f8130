import fs from 'node:fs'
import { promisify } from 'node:util'
import { readComponent } from '../step/component'
import { compileModule } from '../step/module'
import type { Mapped } from '../step/pieces'
import type { TemplateFile } from '../step/template'
import { readOptions } from './loaderOptions'
import type { LoaderContext } from './types'

async function readTemplateFile(loader: LoaderContext, request: string): Promise<TemplateFile> {
  const file = await promisify(loader.resolve)(loader.context, request)
  loader.addDependency(file)
  return { file, source: fs.readFileSync(file, 'utf8') }
}

async function compile(loader: LoaderContext<string>, source: string): Promise<Partial<Mapped>> {
  const options = readOptions(loader)
  const component = readComponent(source, loader.resourcePath, options)
  // An edit has just made it a Vue 2 file, which no longer asks for this block.
  if (!component) return { code: 'export default {}' }
  const src = component.descriptor.template?.src
  return compileModule(component, {
    assetUrls: true,
    templateFile: src ? await readTemplateFile(loader, src) : undefined,
    watch: (file) => loader.addDependency(file),
    hotReload: options.reloads ? 'webpack' : undefined,
    lowersSyntax: options.lowersSyntax,
    inlinesTemplates: options.inlinesTemplates,
  })
}

/** Takes vue-loader's place for the shell's script, since vue-loader would map it to the shell. */
export default function scriptLoader(this: LoaderContext<string>, source: string): void {
  const done = this.async()
  compile(this, source).then(({ code, map }) => done(null, code, this.sourceMap ? map : undefined), done)
}
