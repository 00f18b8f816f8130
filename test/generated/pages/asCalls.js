// Makes a component of `h` calls, with an instance or as a function.

/** `world` has the API and the state, and `own` what belongs to one instance. */
function renderRoots(roots, world, own) {
  const { api, state, targets, hear } = world
  const { h, Fragment } = api
  const renderAll = (nodes, path) => nodes.map((node) => renderers[node.kind](node, path))
  const renderGroup = (nodes, path, key) => h(Fragment, { key }, renderAll(nodes, path))

  function withFeatures({ id, classIf, titleIf, shownIf, keyedBy, listens, hasRef, isInList }, path, make) {
    const props = {}
    if (classIf != null) props.class = { [`c${id}`]: state.flags[classIf] }
    if (titleIf != null) props.title = state.flags[titleIf] ? `t${id}` : null
    if (keyedBy != null) props.key = `k${id}${state.flags[keyedBy]}`
    if (listens) props.onClick = () => hear(id, path)
    if (hasRef) Object.assign(props, { ref: own.refs[`ref${id}`], ref_for: !!isInList })
    // Vue 3 would patch one of these into another, and not start or end its directive or its ref.
    if (shownIf != null || hasRef) props.key ??= `n${id}`
    return shownIf == null ? make(props) : api.withDirectives(make(props), [[api.vShow, state.flags[shownIf]]])
  }

  // Vue 3.5 counts an empty list as content or not by how deep it lies. With a text beside it, there is no doubt.
  function renderContent(nodes, path) {
    const mayBeEmpty = nodes.every(({ kind }) => ['for', 'if', 'slot'].includes(kind))
    return renderAll(nodes, path).concat(mayBeEmpty ? ';' : [])
  }

  function slotsOf({ children, row, rowIf }, path) {
    const slots = {}
    if (children) slots.default = () => renderContent(children, path)
    if (row && (rowIf == null || state.flags[rowIf])) slots.row = ({ at }) => renderContent(row, path + at)
    return slots
  }

  const renderers = {
    text: ({ id, isStatic }, path) => (isStatic ? `text${id};` : `${path}=${state.count};`),
    input: ({ id }, path) => h('input', { name: `${path}/${id}` }),
    static: ({ id }) => h('i', { lang: `s${id}` }, 's'),
    element: (node, path) =>
      withFeatures(node, path, (props) =>
        h(node.tag, node.bindsAttrs ? api.mergeProps(props, own.attrs) : props, renderAll(node.children, path)),
      ),
    if({ id, flag, children, otherwise }, path) {
      const nodes = state.flags[flag] ? children : otherwise
      if (!nodes) return null
      return nodes.length === 1 ? renderAll(nodes, path)[0] : renderGroup(nodes, path, `if${id}${state.flags[flag]}`)
    },
    for: ({ id, list, isKeyed, children }, path) =>
      state.lists[list].map((item) => {
        const key = isKeyed ? item : undefined
        return children.length
          ? renderGroup(children, path + item, key)
          : h('input', { key, name: `${path}${item}/${id}` })
      }),
    use: (node, path) =>
      withFeatures(node, path, (props) =>
        h(world[`Part${node.callee}`], { ...props, path: `${path}/${node.id}` }, slotsOf(node, path)),
      ),
    slot: ({ id, name, children }, path) => own.slots[name]?.({ at: `${path}@${id}` }) ?? renderAll(children, path),
    teleport: ({ movedIf, disabledIf, children }, path) =>
      h(
        api.Teleport,
        { to: targets[+!!state.flags[movedIf]], disabled: !!state.flags[disabledIf] },
        renderAll(children, path),
      ),
    keepAlive({ id, flag, callee, other }, path) {
      const isOn = state.flags[flag]
      const child = h(world[`Part${isOn ? callee : other}`], { key: `${id}${isOn}`, path: `${path}/${id}${isOn}` })
      return h(api.KeepAlive, null, [child])
    },
    vue2: (node, path) => h(world.OldList, { items: state.lists[node.list] }, slotsOf(node, path)),
  }

  const rendered = renderAll(roots, own.props.path)
  return rendered.length === 1 ? rendered[0] : rendered
}

export function asCalls({ name, style, roots, refs: refNames, inheritsAttrs }, world) {
  const options = { props: ['path'], inheritAttrs: inheritsAttrs }
  if (style === 'function') {
    return Object.assign((props, { attrs, slots }) => renderRoots(roots, world, { props, attrs, slots }), options)
  }
  return world.api.defineComponent({
    ...options,
    name,
    setup(props, { attrs, slots, expose }) {
      const refs = Object.fromEntries(refNames.map((each) => [each, world.api.ref()]))
      expose(world.follow(name, props, refs))
      return () => renderRoots(roots, world, { props, attrs, slots, refs })
    },
  })
}
