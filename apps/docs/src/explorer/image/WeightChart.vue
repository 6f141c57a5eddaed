<script setup lang="ts">
import type * as Plot from '@observablehq/plot';
import { ref } from 'vue';
import BigNumber from '../../display/BigNumber.vue';
import { decimalLogarithm, elideDigits, groupDigits } from '../../display/numbers.js';
import PlotFigure from '../../display/PlotFigure.vue';
import RangePager from '../../display/RangePager.vue';
import type { WeightCount } from '../../engine/image-tasks.js';

const PAGE_SIZE = 12;

const { weights, length } = defineProps<{ weights: WeightCount[]; length: number }>();
const from = ref(0);

const powerOfTen = (exponent: number) =>
  Number.isInteger(exponent)
    ? `10${String(exponent).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit])}`
    : '';

function describe({ weight, count }: WeightCount): string {
  const shown =
    count.length > 18 ? `${elideDigits(count, 5)} (${count.length} digits)` : groupDigits(count);
  return `weight ${weight}: ${shown}`;
}

// Counts pass the range of a float, so the axis is linear in their logarithms.
function chart(plot: typeof Plot, width: number): Plot.PlotOptions {
  const y = ({ count }: WeightCount) => decimalLogarithm(count);
  const isDense = weights.length > width / 6;
  const position = { x: 'weight', y };
  return {
    marginTop: 24,
    marginLeft: 44,
    marginRight: 8,
    marginBottom: 36,
    x: {
      label: 'Weight',
      domain: [0, length],
      inset: 6,
      ticks: Math.min(length, 6),
      tickFormat: 'd',
    },
    y: {
      label: 'Codewords',
      grid: true,
      ticks: 4,
      tickSize: 0,
      tickFormat: powerOfTen,
      domain: [0, Math.ceil(Math.max(1, ...weights.map(y)))],
    },
    marks: [
      plot.ruleX(weights, {
        ...position,
        stroke: 'var(--mark-code)',
        strokeWidth: isDense ? 1 : 2,
      }),
      plot.dot(weights, { ...position, fill: 'var(--mark-code)', r: isDense ? 1 : 2.5 }),
      plot.tip(weights, plot.pointerX({ ...position, title: describe })),
    ],
  };
}
</script>

<template>
  <PlotFigure :options="chart" :height="200" label="The number of codewords of each weight" />
  <details>
    <summary class="note">Exact counts</summary>
    <div class="stack">
      <table aria-label="Weights">
        <thead>
          <tr>
            <th>Weight</th>
            <th class="number">Codewords</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ weight, count } in weights.slice(from, from + PAGE_SIZE)" :key="weight">
            <th scope="row">{{ weight }}</th>
            <td class="number"><BigNumber :digits="count" /></td>
          </tr>
        </tbody>
      </table>
      <RangePager v-model="from" subject="weights" :total="weights.length" :page-size="PAGE_SIZE" />
    </div>
  </details>
</template>
