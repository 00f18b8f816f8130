// The functions that make components, their vnodes or their apps. Those need some set-up, which an app that uses only
// the reactivity should neither run nor ship. So each is wrapped in a call that is marked as pure: a bundler keeps
// that call if the app uses the function, and only then.

import { addInstanceFields, getCurrentInstance as getSharedInstance } from '../../component/instance'
import * as apps from '../app/createApp'
import * as containers from '../app/render'
import * as blocks from '../compiled/blocks'
import * as slots from '../compiled/slots'
import * as asyncComponents from '../components/async'
import { define, recognizeCompiledComponents } from '../components/defineComponent'
import { toVue2Component } from '../components/functional'
import * as nodes from '../components/h'
import { addComponentFields } from '../components/instance'
import { templates } from '../components/template'
import type { DefineComponentFunction } from '../types/defineComponent'
import type { ComponentInternalInstance } from '../types/instance'

function withSetUp<Api>(api: Api): Api {
  if (templates.toVue2Component !== toVue2Component) {
    templates.toVue2Component = toVue2Component
    recognizeCompiledComponents()
    addComponentFields()
    addInstanceFields({ appContext: apps.appContextOf })
  }
  return api
}

/** Defines a component that follows Vue 3's conventions, from its options or from its `setup` function. */
export const defineComponent = /*#__PURE__*/ withSetUp(define as DefineComponentFunction)
/** Defines a component that is loaded when it is first rendered. Its `errorComponent` gets the prop `error`. */
export const defineAsyncComponent = /*#__PURE__*/ withSetUp(asyncComponents.defineAsyncComponent)
/** Returns the component whose `setup`, hook or render is running, and otherwise `null`. */
export const getCurrentInstance = /*#__PURE__*/ withSetUp(getSharedInstance as () => ComponentInternalInstance | null)

export const createApp = /*#__PURE__*/ withSetUp(apps.createApp)
export const createSSRApp = /*#__PURE__*/ withSetUp(apps.createSSRApp)
export const render = /*#__PURE__*/ withSetUp(containers.render)

export const h = /*#__PURE__*/ withSetUp(nodes.h)
export const createVNode = /*#__PURE__*/ withSetUp(nodes.createVNode)

// The root of a compiled template is made by one of these, unless it is text.
export const createBlock = /*#__PURE__*/ withSetUp(nodes.createVNode)
export const createElementBlock = /*#__PURE__*/ withSetUp(blocks.createElementBlock)
export const createElementVNode = /*#__PURE__*/ withSetUp(blocks.createElementVNode)
export const renderSlot = /*#__PURE__*/ withSetUp(slots.renderSlot)
