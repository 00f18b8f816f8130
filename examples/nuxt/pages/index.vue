<template>
  <main>
    <h1>Latest posts</h1>
    <p v-if="fetchState.pending">Loading…</p>
    <p v-else-if="fetchState.error">The posts could not be loaded. <button @click="fetch">Try again</button></p>
    <ul v-else>
      <li v-for="post in posts" :key="post.slug">
        <NuxtLink :to="`/posts/${post.slug}`">{{ post.title }}</NuxtLink>
        <PostDate :date="post.date" />
      </li>
    </ul>
  </main>
</template>

<script>
import { ref, useFetch } from 'vue2-composition/nuxt'
import { listPosts } from '~/api/posts'
import PostDate from '~/components/PostDate.vue'

export default {
  components: { PostDate },
  setup() {
    const posts = ref([])
    const { fetch, fetchState } = useFetch(async () => {
      posts.value = await listPosts()
    })
    return { posts, fetch, fetchState }
  },
}
</script>
