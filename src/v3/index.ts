import './requireProxy'

export { default } from '../index'
export * from './reactivity'
export { version } from './version'

export {
  configure,
  createApp,
  defineAsyncComponent,
  defineComponent,
  getCurrentInstance,
  h,
  hasInjectionContext,
  inject,
  isVNode,
  nextTick,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onRenderTracked,
  onRenderTriggered,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
  provide,
  useAttrs,
  useCssModule,
  useCssVars,
  useId,
  useModel,
  useSlots,
  useSSRContext,
  useTemplateRef,
  warn,
} from '../index'
