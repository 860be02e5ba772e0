<script setup lang="cssts">
const look = css { marginTop15px }
</script>

<template>
  <aside :class="look">plain</aside>
</template>
