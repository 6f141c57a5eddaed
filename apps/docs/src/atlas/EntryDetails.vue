<script setup lang="ts">
import { computed } from 'vue';
import CommandLine from '../display/CommandLine.vue';
import MathText from '../display/MathText.vue';
import { groupDigits, ringName } from '../display/numbers.js';
import { constructionOf, explorerLink, statusOf } from './describe.js';
import { boundOf, type AtlasEntry } from './entries.js';
import FirstWeights from './FirstWeights.vue';

const { entry } = defineProps<{ entry: AtlasEntry }>();
const cyclic = computed(() => entry.bestCyclic);
</script>

<template>
  <section class="stack details" aria-label="Entry">
    <dl>
      <dt>Code</dt>
      <dd>
        {{ constructionOf(entry) }}, of length {{ entry.length }} over
        <MathText :text="ringName(entry)" />{{ entry.twist ? `, with twist ${entry.twist}` : '' }};
        {{ statusOf(entry) }}. <a :href="explorerLink(entry, true)">Open in the explorer</a>
      </dd>
      <dt>{{ entry.groupName ? 'Orbits of' : entry.form ? 'First rows' : 'Generators' }}</dt>
      <dd>
        <p v-for="(row, at) in entry.construction" :key="at">
          <code v-if="entry.form ?? entry.groupName">{{ row }}</code>
          <MathText v-else :text="row" />
        </p>
      </dd>
      <dt>Weights</dt>
      <dd>
        <FirstWeights :weights="entry.weights" />
        <p v-if="entry.enumeratorParameters && entry.selfDualType === 'I'">
          <FirstWeights :weights="entry.weights" :parameters="entry.enumeratorParameters" />
        </p>
      </dd>
      <dt>Group</dt>
      <dd>of order {{ groupDigits(entry.order) }}</dd>
      <dt>Bounds</dt>
      <dd>
        d ≤ {{ boundOf(entry) }} for Type {{ entry.selfDualType }}, d ≤ {{ entry.linearBound }} for
        any linear code{{ entry.optimal ? ', so this one is optimal' : '' }}
      </dd>
      <dt>Cyclic</dt>
      <dd>
        <a :href="explorerLink(cyclic, true)">d = {{ cyclic.distance }}</a> at length
        {{ cyclic.length }} over <MathText :text="ringName(cyclic)" />; {{ statusOf(cyclic) }}
      </dd>
    </dl>
    <CommandLine :command="entry.command" />
  </section>
</template>

<style scoped>
.details {
  padding-bottom: 8px;
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 2px 16px;
  margin: 0;
}

dt {
  color: var(--vp-c-text-2);
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
