import { findExported } from '../project/exportsMap'

interface ResolverOptions {
  basedir: string
  defaultResolver(request: string, options: ResolverOptions): string
}

/** jest 24 knows no `exports`, and a later one finds nothing in a package that offers only `import`. */
export default function resolve(request: string, options: ResolverOptions): string {
  try {
    return options.defaultResolver(request, options)
  } catch (error) {
    const findBy = (condition: string): string | undefined =>
      findExported(request, options.basedir, ['node', condition])
    const file = findBy('require') ?? findBy('import')
    if (!file) throw error
    return file
  }
}
