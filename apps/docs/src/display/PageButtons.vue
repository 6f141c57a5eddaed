<script setup lang="ts">
// At either end a button is only marked as disabled: a disabled one would drop the focus.
defineProps<{ subject: string; hasPrevious: boolean; hasNext: boolean }>();
defineEmits<{ turn: [pages: number] }>();
</script>

<template>
  <span class="row">
    <button
      v-for="(canTurn, name) in { Previous: hasPrevious, Next: hasNext }"
      :key="name"
      type="button"
      class="button"
      :aria-label="`${name} ${subject}`"
      :aria-disabled="!canTurn"
      @click="canTurn && $emit('turn', name === 'Next' ? 1 : -1)"
    >
      {{ name }}
    </button>
  </span>
</template>
