<script setup lang="ts">
// The row of an entry, whose name opens a second row with its details.
defineProps<{ name: string; isChosen: boolean; columns: number }>();
defineEmits<{ toggle: [] }>();
</script>

<template>
  <tr :class="{ chosen: isChosen }">
    <th scope="row">
      <button type="button" class="text-button" :aria-expanded="isChosen" @click="$emit('toggle')">
        {{ name }}
      </button>
    </th>
    <slot />
  </tr>
  <tr v-if="isChosen" class="full">
    <td :colspan="columns"><slot name="details" /></td>
  </tr>
</template>
