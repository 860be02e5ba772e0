import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import UnoCSS from 'unocss/vite'
import AutoImport from 'unplugin-auto-import/vite'
import Components from 'unplugin-vue-components/vite'
import ovs from 'vite-plugin-ovs'
import VueRouter from 'vite-plugin-ovs/router'
import vueDevTools from 'vite-plugin-vue-devtools'

export default {
  plugins: [
    ovs(),
    VueRouter({
      root: import.meta.dirname,
      caseSensitive: true,
      dts: 'routes.d.ts',
      extendRoute: route => route.addToMeta({ seenAs: route.name }),
    }),
    vue(),
    vueDevTools(),
    AutoImport({ imports: ['vue'], include: [/\.[jt]sx?$/, /\.vue(\?|$)/, /\.(ovs|cssts)$/] }),
    Components({ extensions: ['vue', 'ovs'], include: [/\.vue(\?|$)/, /\.ovs$/] }),
    UnoCSS({ content: { pipeline: { include: [/\.(vue|ovs|cssts|[jt]sx|html)($|\?)/] } } }),
    tailwindcss(),
  ],
  optimizeDeps: { entries: ['index.html', 'src/pages/**/*.{vue,ovs}'] },
}
