export default {
  framework: '@storybook/vue3-vite',
  stories: ['../src/**/*.stories.js'],
  features: { docgenServer: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}
