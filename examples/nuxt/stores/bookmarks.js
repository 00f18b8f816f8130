import { defineStore } from 'pinia'

export const useBookmarks = defineStore('bookmarks', {
  state: () => ({ slugs: [] }),
  getters: { count: (state) => state.slugs.length },
  actions: {
    toggle(slug) {
      this.slugs = this.slugs.includes(slug) ? this.slugs.filter((other) => other !== slug) : [...this.slugs, slug]
    },
  },
})
