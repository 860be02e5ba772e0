export const toLogin = () => '/login'
