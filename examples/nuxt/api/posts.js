// Stands in for a content API.

const POSTS = [
  {
    slug: 'one-line',
    title: 'The one-line switch',
    date: new Date('2026-03-02'),
    text: 'We changed a line in package.json, ran the tests, and went to lunch.',
  },
  {
    slug: 'requests',
    title: 'Keeping requests apart',
    date: new Date('2026-04-14'),
    text: 'A ref at module level is shared by every visitor. An ssrRef in the same place is not.',
  },
  {
    slug: 'static',
    title: 'A file for each post',
    date: new Date('2026-05-21'),
    text: 'With useStatic, a generated site needs no API once it has been built.',
  },
]

const respond = (value) => new Promise((resolve) => setTimeout(resolve, 30, value))

export const listPosts = () => respond(POSTS.map(({ slug, title, date }) => ({ slug, title, date })))
export const findPost = (slug) => respond(POSTS.find((post) => post.slug === slug) || { isMissing: true })
