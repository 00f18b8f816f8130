export default {
  telemetry: false,
  buildModules: [['vue2-composition/nuxt/module', { v3: true, sfc: true }]],
  plugins: ['~/plugins/pinia.js', '~/plugins/site.js'],
  css: ['~/assets/style.css'],
  head: {
    title: 'Home',
    titleTemplate: '%s · Field notes',
    htmlAttrs: { lang: 'en' },
    meta: [{ charset: 'utf-8' }, { name: 'viewport', content: 'width=device-width, initial-scale=1' }],
    link: [{ rel: 'icon', href: 'data:,' }],
  },
}
