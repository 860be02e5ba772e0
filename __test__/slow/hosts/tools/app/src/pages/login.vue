<script setup>
definePage({ meta: { title: 'Log in' } })
</script>

<template>
  <h1>Log in</h1>
  <Counter :step="5" />
</template>
