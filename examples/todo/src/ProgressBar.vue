<script setup lang="cssts">
import { computed } from 'vue'

const { value, max } = defineProps<{ value: number, max: number }>()
const width = computed(() => `${max && 100 * value / max}%`)

const track = css { bgTint, height6px, borderRadius3px, overflowHidden }
const fill = css { bgAccent, height100pct, transition$$motionSafe: 'width 200ms' }
</script>

<template>
  <div :class="track" role="progressbar" aria-label="Done" :aria-valuenow="value" :aria-valuemax="max">
    <div :class="fill" :style="{ width }" />
  </div>
</template>
