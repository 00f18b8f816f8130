// The ways in which flat props reach an element or a component. Each must translate them alike.
import { describeOnBoth } from './support'
import { MODES, toolsFor } from './compile'

/** Each takes the tools, a tag or a component, and a function that gives the props. It returns a component. */
export const ROUTES = {
  h: ({ h, defineComponent }, type, props) => defineComponent(() => () => h(type, props())),
  cloneVNode: ({ h, cloneVNode, defineComponent }, type, props) =>
    defineComponent(() => () => cloneVNode(h(type), props())),
  'h of a vnode': ({ h, defineComponent }, type, props) => defineComponent(() => () => h(h(type), props())),
  'v-bind in a compiled template': ({ component }, type, props) =>
    component(`<${tagOf(type)} v-bind="props()"/>`, { Target: type, props }),
  'v-bind in a template option': ({ defineComponent }, type, props) =>
    defineComponent({ ...optionsFor(type), methods: { props }, template: `<${tagOf(type)} v-bind="props()"/>` }),
  fallthrough({ h, defineComponent }, type, props) {
    const Child = defineComponent(() => () => h(type))
    return defineComponent(() => () => h(Child, props()))
  },
  'fallthrough in a compiled template'({ component }, type, props) {
    const Child = component(`<${tagOf(type)}/>`, { Target: type })
    return component('<Child v-bind="props()"/>', { Child, props })
  },
  'fallthrough in a template option'({ h, defineComponent }, type, props) {
    const Child = defineComponent({ ...optionsFor(type), template: `<${tagOf(type)}/>` })
    return defineComponent(() => () => h(Child, props()))
  },
  'a function component'({ h, defineComponent }, type, props) {
    const Child = Object.assign(() => h(type), { props: [] })
    return defineComponent(() => () => h(Child, props()))
  },
}

const tagOf = (type) => (typeof type === 'string' ? type : 'Target')
const optionsFor = (type) =>
  typeof type === 'string'
    ? { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } }
    : { components: { Target: type } }

/** `body` gets the tools, and `route(type, props)`, whose component has a `<div>` around what the route renders. */
export function describeRoutes(title, api, body) {
  const tools = toolsFor(api, MODES['production, inlined'])
  describe.each(Object.entries(ROUTES))(`${title} through %s`, (_, make) => {
    function route(type, props) {
      const Routed = make(tools, type, typeof props === 'function' ? props : () => props)
      return () => api.h('div', [api.h(Routed)])
    }
    body({ ...tools, route })
  })
}

export const describeRoutesOnBoth = (title, body) => describeOnBoth(title, (api) => describeRoutes('passed', api, body))
