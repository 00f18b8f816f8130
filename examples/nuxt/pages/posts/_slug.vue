<template>
  <main>
    <p v-if="!post">Loading…</p>
    <h1 v-else-if="post.isMissing">There is no such post</h1>
    <article v-else>
      <h1>{{ post.title }}</h1>
      <PostDate :date="post.date" />
      <p>{{ post.text }}</p>
      <SaveButton v-model="isSaved" :title="post.title" />
    </article>
  </main>
</template>

<script>
import { computed, useContext, useMeta, useStatic } from 'vue2-composition/nuxt'
import { findPost } from '~/api/posts'
import PostDate from '~/components/PostDate.vue'
import SaveButton from '~/components/SaveButton.vue'
import { useBookmarks } from '~/stores/bookmarks'

export default {
  components: { PostDate, SaveButton },
  setup() {
    const { params } = useContext()
    // While the page is being left, the route has no slug any more.
    const { slug } = params.value
    const post = useStatic(
      findPost,
      computed(() => params.value.slug || slug),
      'post',
    )

    useMeta(() => {
      const { title, text } = post.value || {}
      return { title, meta: text ? [{ hid: 'description', name: 'description', content: text }] : [] }
    })

    const bookmarks = useBookmarks()
    const isSaved = computed({
      get: () => bookmarks.slugs.includes(post.value.slug),
      set: () => bookmarks.toggle(post.value.slug),
    })
    return { post, isSaved }
  },
}
</script>
