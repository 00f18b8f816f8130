import { computed } from 'vue2-composition'
import { useRoute, useRouter } from 'vue2-composition/router'

/** A search text that lives in the address, so that a filtered board can be shared as a link. */
export function useSearch() {
  const route = useRoute()
  const router = useRouter()
  const search = computed({
    get: () => String(route.query.q ?? ''),
    set: (q) => router.replace({ query: q ? { q } : {} }),
  })
  const matches = (task) => task.title.toLowerCase().includes(search.value.toLowerCase())
  return { search, matches }
}
