// Current libraries ask `import.meta` whether they run under Vite, and webpack 4 cannot parse the question.

import type { NodePath, types as BabelTypes } from '@babel/core'

/** Replaces it with an object that has no `hot` and an empty `env`. */
export function replaceImportMeta(found: NodePath<BabelTypes.MetaProperty>, types: typeof BabelTypes): void {
  // The other meta property is `new.target`.
  if (found.node.meta.name === 'import') found.replaceWith(types.valueToNode({ env: {} }))
}
