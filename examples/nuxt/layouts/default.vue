<template>
  <div class="site">
    <header>
      <NuxtLink to="/">Field notes</NuxtLink>
      <span>{{ tagline }}</span>
      <output>{{ bookmarks.count }} saved</output>
    </header>
    <Nuxt />
  </div>
</template>

<script>
import { inject } from 'vue2-composition/nuxt'
import { useBookmarks } from '~/stores/bookmarks'

export default {
  setup: () => ({ tagline: inject('tagline'), bookmarks: useBookmarks() }),
}
</script>
