<script setup lang="cssts">
const look = css { marginLeft6px }
</script>

<template>
  <header :class="look"><Logo /></header>
</template>

<style>
header { margin-top: 2px }
</style>
