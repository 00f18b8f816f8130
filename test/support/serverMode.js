process.env.VUE_ENV = 'server'
