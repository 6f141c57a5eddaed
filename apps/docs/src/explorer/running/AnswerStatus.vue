<script setup lang="ts">
// The notice for an answer that is pending or was refused.
import FaultNotice from './FaultNotice.vue';
import type { Run } from './use-run.js';

defineProps<{ answer: Run; doing: string }>();
</script>

<template>
  <FaultNotice v-if="answer.fault" :fault="answer.fault" />
  <p v-else-if="answer.isBusy && !answer.value" class="note" role="status">{{ doing }}…</p>
</template>
