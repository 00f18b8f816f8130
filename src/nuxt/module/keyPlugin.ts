// A Babel plugin that gives each call of a keyed composable a key for its place in the source:
//
//     ssrRef(0)  →  ssrRef.call({ autoKey: '3f1c9a7e20' }, 0)

import { createHash } from 'node:crypto'
import path from 'node:path'
import type { NodePath, PluginObj, PluginPass, types as BabelTypes } from '@babel/core'
import { replaceImportMeta } from '../../build/project/importMeta'

interface Options {
  rootDir?: string
  /** The module's option of that name. */
  v3?: boolean
}

/** In hex digits. Forty bits keep the calls of any app apart, and each key is written into the page. */
const KEY_LENGTH = 10
const KEYED = ['ssrRef', 'shallowSsrRef', 'reqSsrRef', 'ssrPromise', 'useAsync', 'useStatic']
const OUR_PACKAGES = /^(@nuxtjs\/composition-api|(vue2-composition|@vue\/composition-api)\/nuxt)$/

function nameOf(node: BabelTypes.Node): string | undefined {
  return node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined
}

function isOurRequire(node: BabelTypes.Node | null | undefined): boolean {
  return (
    node?.type === 'CallExpression' &&
    nameOf(node.callee) === 'require' &&
    OUR_PACKAGES.test(nameOf(node.arguments[0]) ?? '')
  )
}

function isOurNamespace(object: NodePath): boolean {
  const declaration = object.isIdentifier() ? object.scope.getBinding(object.node.name)?.path : undefined
  if (declaration?.isImportNamespaceSpecifier()) {
    return OUR_PACKAGES.test((declaration.parent as BabelTypes.ImportDeclaration).source.value)
  }
  return isOurRequire(declaration?.isVariableDeclarator() ? declaration.node.init : object.node)
}

/** The name under which the function that is called was exported, if it may be one of ours. */
function exportedName(callee: NodePath): string | undefined {
  // Compilers to CommonJS write `(0, api.ssrRef)(…)`.
  if (callee.isSequenceExpression()) return exportedName(callee.get('expressions').slice(-1)[0])
  if (callee.isMemberExpression()) {
    const { computed, property } = callee.node
    const isNamed = !computed || property.type === 'StringLiteral'
    return isNamed && isOurNamespace(callee.get('object')) ? nameOf(property) : undefined
  }
  if (!callee.isIdentifier()) return
  const declaration = callee.scope.getBinding(callee.node.name)?.path
  // From any module, since it may re-export ours. A function of the app's own gets the same arguments.
  if (declaration?.isImportSpecifier()) return nameOf(declaration.node.imported)
  if (
    declaration?.isVariableDeclarator() &&
    declaration.node.id.type === 'ObjectPattern' &&
    isOurRequire(declaration.node.init)
  ) {
    const { name } = callee.node
    const property = declaration.node.id.properties.find((found) => 'value' in found && nameOf(found.value) === name)
    return property && 'key' in property ? nameOf(property.key) : undefined
  }
}

/** A library's server build and browser build are different files, and must still agree. */
function stableName(rootDir: string, file: string): string {
  const name = path.relative(rootDir, file.replace(/\?.*/, '')).split(path.sep).join('/')
  const library = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\/(?:.*\/)?([^/.]*)/.exec(name)
  return library ? `${library[1]}/${library[2]}` : name
}

export default function keyPlugin({ types }: { types: typeof BabelTypes }): PluginObj<PluginPass> {
  return {
    name: 'vue2-composition-keys',
    visitor: {
      MetaProperty(found, { opts }) {
        if ((opts as Options).v3) replaceImportMeta(found, types)
      },
      // Before other plugins rewrite anything, which they do differently for each build.
      Program(program, { filename = '', opts, cwd }) {
        const file = stableName((opts as Options).rootDir ?? cwd, filename)
        let ordinal = 0
        program.traverse({
          CallExpression(call) {
            if (!KEYED.includes(exportedName(call.get('callee')) ?? '')) return
            const key = createHash('sha256').update(`${file}:${ordinal++}`).digest('hex').slice(0, KEY_LENGTH)
            const site = types.objectExpression([
              types.objectProperty(types.identifier('autoKey'), types.stringLiteral(key)),
            ])
            call.node.callee = types.memberExpression(
              call.node.callee as BabelTypes.Expression,
              types.identifier('call'),
            )
            call.node.arguments = [site, ...call.node.arguments]
          },
        })
      },
    },
  }
}
