import { warn } from '../../runtimeContext/warn'
import type { DefineComponent } from '../types/component'
import type { Slots } from '../types/context'

function renderContent(_props: unknown, { slots }: { slots: Slots }): unknown {
  if (__DEV__) {
    warn(
      '<Suspense> is not offered on Vue 2, and shows its content at once. Load data into refs and show a fallback ' +
        'with v-if, or use the loadingComponent of defineAsyncComponent().',
    )
  }
  return slots.default?.()
}

/** Not offered: it shows its default slot at once, and warns. */
export const Suspense = renderContent as unknown as DefineComponent
