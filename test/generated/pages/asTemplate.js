// Writes a component as a single-file component. In it, `path` says which instance, item or row a node belongs to.
import { writeSfc } from '../../v3/compile'

const flagOf = (index) => `state.flags[${index}]`
const when = (index, write) => (index == null ? '' : write(flagOf(index)))

function featuresOf({ id, classIf, titleIf, shownIf, keyedBy, listens, hasRef }, path) {
  return [
    when(classIf, (flag) => ` :class="{ c${id}: ${flag} }"`),
    when(titleIf, (flag) => ` :title="${flag} ? 't${id}' : null"`),
    when(shownIf, (flag) => ` v-show="${flag}"`),
    when(keyedBy, (flag) => ` :key="'k${id}' + ${flag}"`),
    listens ? ` @click="hear(${id}, ${path})"` : '',
    hasRef ? ` ref="ref${id}"` : '',
  ].join('')
}

/** One element or component carries a directive itself, for which the compiler writes other code. */
function carrying(directive, nodes, path) {
  const [{ kind, keyedBy }] = nodes
  const content = write(nodes, path)
  const canCarry = nodes.length === 1 && ['element', 'use', 'input'].includes(kind) && keyedBy == null
  return canCarry
    ? content.replace(/^<\w+/, (tag) => `${tag} ${directive}`)
    : `<template ${directive}>${content}</template>`
}

function slotsOf({ id, children, row, rowIf }, path) {
  const condition = when(rowIf, (flag) => ` v-if="${flag}"`)
  const named = row && `<template${condition} #row="{ at: at${id} }">${write(row, `${path} + at${id}`)}</template>`
  return (children ? `<template #default>${write(children, path)}</template>` : '') + (named || '')
}

const WRITERS = {
  text: ({ id, isStatic }, path) => (isStatic ? `text${id};` : `{{ ${path} }}={{ state.count }};`),
  input: ({ id }, path) => `<input :name="${path} + '/${id}'">`,
  static: ({ id, length }) => `<i lang="s${id}">s</i>`.repeat(length),
  element: (node, path) =>
    `<${node.tag}${featuresOf(node, path)}${node.bindsAttrs ? ' v-bind="$attrs"' : ''}>${write(node.children, path)}</${node.tag}>`,
  if: ({ id, flag, children, otherwise }, path) =>
    carrying(`v-if="${flagOf(flag)}"`, children.length ? children : [{ kind: 'input', id }], path) +
    (otherwise?.length ? carrying('v-else', otherwise, path) : ''),
  for: ({ id, list, isKeyed, children }, path) =>
    carrying(
      `v-for="item${id} in state.lists[${list}]"${isKeyed ? ` :key="item${id}"` : ''}`,
      children.length ? children : [{ kind: 'input', id }],
      `${path} + item${id}`,
    ),
  use: (node, path) =>
    `<Part${node.callee} :path="${path} + '/${node.id}'"${featuresOf(node, path)}>${slotsOf(node, path)}</Part${node.callee}>`,
  slot: ({ id, name, children }, path) =>
    `<slot name="${name}" :at="${path} + '@${id}'">${write(children, path)}</slot>`,
  teleport: ({ movedIf, disabledIf, children }, path) =>
    `<Teleport :to="targets[${when(movedIf, (flag) => `+${flag}`) || 0}]"${when(disabledIf, (flag) => ` :disabled="${flag}"`)}>` +
    `${write(children, path)}</Teleport>`,
  keepAlive: ({ id, flag, callee, other }, path) =>
    `<KeepAlive><Part${callee} v-if="${flagOf(flag)}" :path="${path} + '/${id}'"/>` +
    `<Part${other} v-else :path="${path} + '/${id}else'"/></KeepAlive>`,
  vue2: (node, path) => `<OldList :items="state.lists[${node.list}]">${slotsOf(node, path)}</OldList>`,
}

const write = (nodes, path) => nodes.map((node) => WRITERS[node.kind](node, path)).join('')

export function asTemplate({ name, roots, refs, inheritsAttrs }, names) {
  const script = `
    import { ref } from 'vue'
    defineOptions({ inheritAttrs: ${inheritsAttrs} })
    const props = defineProps(['path'])
    ${refs.map((each) => `const ${each} = ref()`).join('\n')}
    defineExpose(follow('${name}', props, { ${refs} }))`
  return writeSfc(write(roots, 'path'), names, { script })
}
