<script setup lang="ts">
// Where the marked ideals lie among all the shapes (i, s) of a large lattice.
import type * as Plot from '@observablehq/plot';
import PlotFigure from '../../display/PlotFigure.vue';
import type { IdealLattice } from '@chainring/gray-map';

/** Past this L, the dots of the shapes would run together. */
const MAX_DOTTED = 32;
const MARK = { x: 'i', y: 's', strokeWidth: 2 };
/** The sizes differ, so that marks on one shape all stay visible. */
const SYMBOLS = {
  code: { symbol: 'circle', r: 11, stroke: 'var(--mark-code)' },
  dual: { symbol: 'square', r: 7, stroke: 'var(--mark-dual)' },
  hull: { symbol: 'circle', r: 3.5, fill: 'var(--mark-hull)' },
} as const;

const { drawing } = defineProps<{ drawing: IdealLattice }>();

function chart(plot: typeof Plot): Plot.PlotOptions {
  const { L } = drawing.form;
  const upTo = (last: number) => [...Array(last + 1).keys()];
  const shapes = L > MAX_DOTTED ? [] : upTo(L).flatMap((i) => upTo(i).map((s) => [i, s]));
  const axis = {
    domain: [0, L],
    inset: 14,
    ticks: Math.min(L, 8),
    tickFormat: 'd',
    labelArrow: false,
    labelAnchor: 'center' as const,
  };
  return {
    marginBottom: 36,
    x: { ...axis, label: 'i' },
    y: { ...axis, label: 's', reverse: true },
    marks: [
      plot.areaY([0, L], { x: (i: number) => i, y: (i: number) => i, fillOpacity: 0.08 }),
      plot.dot(shapes, { r: L > 12 ? 1 : 2, fill: 'var(--vp-c-text-3)' }),
      ...drawing.nodes.flatMap(({ shape, marks }) =>
        marks.map((mark) =>
          plot.dot([shape], { ...MARK, ...SYMBOLS[mark as keyof typeof SYMBOLS] }),
        ),
      ),
    ],
  };
}
</script>

<template>
  <div class="stack">
    <PlotFigure :options="chart" :height="280" label="The shapes of the marked ideals" />
    <p class="note">
      Each ideal is ⟨{{ drawing.form.pi }}<sup>i</sup> + {{ drawing.form.z }}·w, {{ drawing.form.pi
      }}<sup>s</sup>·{{ drawing.form.z }}⟩ for one point (i, s) of the triangle:
      <span class="mark code">○&nbsp;code</span>, <span class="mark dual">□&nbsp;dual</span>,
      <span class="mark hull">●&nbsp;hull</span>.
    </p>
  </div>
</template>
