<script setup lang="ts">
import type * as Plot from '@observablehq/plot';
import PlotFigure from '../display/PlotFigure.vue';
import { AXES } from './axes.js';
import { parametersOf } from './describe.js';
import { boundOf, cited, type AtlasEntry } from './entries.js';

const { entries } = defineProps<{ entries: AtlasEntry[] }>();
defineEmits<{ choose: [entry: AtlasEntry] }>();

function chart(plot: typeof Plot, width: number): Plot.PlotOptions {
  const position = { x: 'imageLength', y: 'distance' };
  const r = width < 500 ? 1.8 : 4;
  const cyclic = { ...position, y: (entry: AtlasEntry) => entry.bestCyclic.distance };
  const published = { ...position, y: (entry: AtlasEntry) => cited('distances', entry)?.distance };
  const title = (entry: AtlasEntry) =>
    `${parametersOf(entry)}, Type ${entry.selfDualType}\nbound ${boundOf(entry)}, cyclic ${entry.bestCyclic.distance}`;
  const [first, second] = ['I', 'II'].map((type) =>
    entries.filter((each) => each.selfDualType === type),
  );
  return {
    ...AXES,
    y: { ...AXES.y, ticks: [0, 4, 8, 12, 16, 20, 24], nice: false },
    marks: [
      plot.line(first, { ...position, y: boundOf, curve: 'step', strokeDasharray: '4 3' }),
      plot.dot(first, { ...cyclic, r, symbol: 'times', stroke: 'var(--mark-dual)' }),
      plot.dot(entries, { ...published, r: 2 * r, symbol: 'square', stroke: 'var(--mark-hull)' }),
      plot.dot(first, { ...position, r, fill: 'var(--mark-code)', className: 'found' }),
      plot.dot(second, { ...position, r: 1.6 * r, stroke: 'var(--mark-code)' }),
      plot.tip(entries, plot.pointer({ ...position, title })),
    ],
  };
}
</script>

<template>
  <PlotFigure
    :options="chart"
    :height="340"
    class="chart"
    label="The best distance found at each length, beside the bound"
    @choose="$emit('choose', $event as AtlasEntry)"
  />
  <ul class="row apart note" aria-label="Legend">
    <li><span class="mark code">●</span> our best of Type I</li>
    <li><span class="mark code">○</span> of Type II</li>
    <li><span class="mark dual">×</span> our best cyclic code</li>
    <li><span class="mark hull">□</span> a published code</li>
    <li><b>- -</b> the bound for Type I</li>
  </ul>
</template>
