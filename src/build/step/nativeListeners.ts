// Vue 3's compiler drops `.native`, which a Vue 2 child needs. We turn `@click.native` into the prop `nativeOnClick`.

import type { DirectiveTransform, ElementNode, Property } from '@vue/compiler-dom'
import type { Compiler } from './compiler'

export function transformListeners({ dom }: Compiler): DirectiveTransform {
  const transformOn = dom.DOMDirectiveTransforms.on
  const nativeOf = new WeakMap<ElementNode, Property[]>()

  const nameOf = ({ key }: Property): string | false => dom.isStaticExp(key) && key.content

  function rename(listener: Property): void {
    const name = nameOf(listener)
    listener.key = name
      ? dom.createSimpleExpression(name.replace(/^on/, 'nativeOn'), true)
      : dom.createCompoundExpression(['(', listener.key, ').replace(/^on/, "nativeOn")'])
  }

  /** Of two props with one name the compiler keeps one, unless they start with `on`. So each gets both handlers. */
  function join(listener: Property, earlier: Property[]): void {
    const namesakes = earlier.filter((other) => nameOf(other) && nameOf(other) === nameOf(listener))
    if (!namesakes.length) return
    const { value } = namesakes[0]
    const handlers = value.type === dom.NodeTypes.JS_ARRAY_EXPRESSION ? value.elements : [value]
    const all = dom.createArrayExpression([...handlers, listener.value])
    for (const property of [...namesakes, listener]) property.value = all
  }

  return (directive, node, context) => {
    const modifiers = directive.modifiers.filter(({ content }) => content !== 'native')
    const result = transformOn({ ...directive, modifiers }, node, context)
    if (modifiers.length === directive.modifiers.length || node.tagType !== dom.ElementTypes.COMPONENT) return result

    const [listener] = result.props
    const earlier = nativeOf.get(node) ?? []
    rename(listener)
    join(listener, earlier)
    nativeOf.set(node, [...earlier, listener])
    return result
  }
}
