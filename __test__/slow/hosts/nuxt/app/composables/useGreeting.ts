export const useGreeting = () => ref('Hello')
