import { createRouter, createWebHistory } from 'vue-router'
import Home from './pages/Home.ovs'

export const router = createRouter({
  history: createWebHistory(import.meta.env.BASE_URL),
  routes: [
    { path: '/', component: Home },
    // This page is loaded on its first visit.
    { path: '/about', component: () => import('./pages/About.ovs') },
  ],
})
