<script setup vapor>
import { ref, version } from 'vue'
import Panel from './Panel.ovs'

const count = ref(0)
</script>

<template>
  <h1>{{ version }}</h1>
  <Panel :count @add="count++">slot {{ count }}</Panel>
</template>
