<script setup lang="ts">
import type * as Plot from '@observablehq/plot';
import { useRouter } from 'vitepress';
import { computed } from 'vue';
import MathText from '../display/MathText.vue';
import { elideDigits, ringName } from '../display/numbers.js';
import PlotFigure from '../display/PlotFigure.vue';
import { AXES } from './axes.js';
import { explorerLink, parametersOf, statusOf } from './describe.js';
import { LAST_CYCLIC_LENGTH, type CyclicEntry } from './entries.js';

const { entries } = defineProps<{ entries: CyclicEntry[] }>();

/** A self-dual code has the dimension kN/2, so there is none if k and N are odd. */
const missing = computed(() =>
  Array.from({ length: LAST_CYCLIC_LENGTH }, (_, at) => at + 1).filter(
    (length) =>
      (entries[0].k * length) % 2 === 0 && !entries.some((each) => each.length === length),
  ),
);

const router = useRouter();

function chart(plot: typeof Plot, width: number): Plot.PlotOptions {
  const position = { x: 'length', y: 'distance' };
  const colour = ({ proven }: CyclicEntry) => (proven ? 'var(--mark-code)' : 'var(--mark-dual)');
  const title = (entry: CyclicEntry) => `length ${entry.length}: ${parametersOf(entry)}`;
  return {
    ...AXES,
    marks: [
      plot.ruleX(entries, { ...position, strokeOpacity: 0.2 }),
      plot.dot(entries, {
        ...position,
        r: width < 500 ? 2.5 : 4.5,
        stroke: colour,
        fill: (entry: CyclicEntry) => (entry.proven ? colour(entry) : 'var(--vp-c-bg)'),
      }),
      plot.tip(entries, plot.pointerX({ ...position, title })),
    ],
  };
}
</script>

<template>
  <p class="about">
    For each length up to {{ LAST_CYCLIC_LENGTH }}, the self-dual cyclic code over
    <MathText :text="ringName(entries[0])" /> with the largest distance that we found for its Gray
    image. <em>Best in this family</em> means that no self-dual cyclic code of that length does
    better under the default Gray map. Codes that are not cyclic often do much better. An entry
    opens in the explorer.
    <template v-if="entries[0].k % 2 === 1"
      >Since k is odd, no code of odd length is self-dual.</template
    >
    <template v-if="missing.length > 0">
      These lengths have no entry, since the family is past a limit or our search proved no distance
      in its time: {{ missing.join(', ') }}.
    </template>
  </p>
  <div class="card">
    <PlotFigure
      :options="chart"
      :height="280"
      class="chart"
      label="The best distance at each length"
      @choose="router.go(explorerLink($event as CyclicEntry))"
    />
    <p class="row note">
      <span class="mark code">●</span> best in this family
      <template v-if="entries.some(({ proven }) => !proven)"
        ><span class="mark dual">○</span> best found</template
      >
    </p>
  </div>
  <div class="card">
    <table aria-label="Best cyclic codes">
      <thead>
        <tr>
          <th class="number">Length</th>
          <th>Image over GF({{ 2 ** entries[0].m }})</th>
          <th>Status</th>
          <th class="number optional">Index</th>
          <th class="optional">Generators</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="entry in entries" :key="entry.length">
          <th scope="row" class="number">{{ entry.length }}</th>
          <td class="unbroken">
            <a :href="explorerLink(entry)">{{ parametersOf(entry) }}</a>
          </td>
          <td class="unbroken" :class="{ open: !entry.proven }">{{ statusOf(entry) }}</td>
          <td class="number optional">{{ elideDigits(entry.index, 6) }}</td>
          <td class="one-line optional">
            <MathText :text="`⟨${entry.generators.join(', ')}⟩`" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.open {
  color: var(--mark-dual);
}
</style>
