// The Vue 2 single-file component that the project's own tools take in place of ours. It has no template, since
// the render function is in the script. They serve its styles and custom blocks as they would any others.

import type { SFCBlock } from '@vue/compiler-sfc'
import type { Component } from './component'

/** The tools repeat a block's attributes in the query of its request, where these mark it as ours. */
export const MARKS = { script: 'vue3-script', id: 'vue3-id', scoped: 'vue3-scoped' }

type Attributes = SFCBlock['attrs']

function writeBlock(type: string, attributes: Attributes, content: string): string {
  const quote = (value: string): string => (value.includes('"') ? `'${value}'` : `"${value}"`)
  const written = Object.entries(attributes).map(([name, value]) => (value === true ? name : `${name}=${quote(value)}`))
  return `<${[type, ...written].join(' ')}>${content}</${type}>`
}

/** Vue 2's own scoping knows no `:deep()` or `:slotted()`, so it must not see `scoped`. */
function styleAttributes({ scoped, ...others }: Attributes, id: string): Attributes {
  return { ...others, [MARKS.id]: id, ...(scoped && { [MARKS.scoped]: true }) }
}

/** The blocks that are handed on, in their order, each with the line on which its content starts. */
export function blocksOf({ descriptor, id }: Component): { text: string; line: number }[] {
  return [...descriptor.styles, ...descriptor.customBlocks]
    .sort((a, b) => a.loc.start.offset - b.loc.start.offset)
    .map(({ type, attrs, content, loc }) => ({
      text: writeBlock(type, type === 'style' ? styleAttributes(attrs, id) : attrs, content),
      line: loc.start.line,
    }))
}

/**
 * Each block keeps its line, so that the errors and maps of Sass and others lead to the right one. The `script`
 * is one line that stands for the compiled module. It comes first, where no edit of the file moves it.
 */
export function writeShell(component: Component, script: string): string {
  let shell = writeBlock('script', { [MARKS.script]: true }, script)
  for (const { text, line } of blocksOf(component)) shell += '\n'.repeat(line - shell.split('\n').length) + text
  return shell + '\n'
}
