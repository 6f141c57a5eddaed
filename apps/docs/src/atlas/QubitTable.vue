<script setup lang="ts">
import type * as Plot from '@observablehq/plot';
import { withBase } from 'vitepress';
import CommandLine from '../display/CommandLine.vue';
import { codeCommand } from '../display/commands.js';
import { quantumParameters } from '../display/numbers.js';
import PlotFigure from '../display/PlotFigure.vue';
import { codeOf, readState, writeState } from '../explorer/state/state.js';
import EntryRows from './EntryRows.vue';
import { AXES } from './axes.js';
import { stabilizerFile } from './entries.js';
import { data as entries } from './qubit.data.js';
import type { AtlasState } from './state.js';

type Entry = (typeof entries)[number];

const { chosen } = defineProps<{ chosen: AtlasState }>();
const emit = defineEmits<{ choose: [cell: Pick<AtlasState, 'length' | 'logical'>] }>();

const isChosen = ({ length, dimension }: Entry) =>
  length === chosen.length && dimension === chosen.logical;
const choose = (entry?: Entry) =>
  emit('choose', { length: entry?.length, logical: entry?.dimension });

function proofCommand({ code }: Entry): string {
  const request = codeOf(readState(writeState(code)));
  return request ? codeCommand('quantum', request, false) : '';
}

function chart(plot: typeof Plot, width: number): Plot.PlotOptions {
  const position = { x: 'length', y: 'dimension' };
  const r = width < 500 ? 1.8 : 3.5;
  const title = (entry: Entry) =>
    `${quantumParameters(entry)}\nthe table has d = ${entry.bestKnown}`;
  const fill = ({ distance, bestKnown }: Entry) =>
    distance > bestKnown + 1 ? 'var(--mark-dual)' : 'var(--mark-code)';
  return {
    ...AXES,
    x: { ...AXES.x, label: 'Length n', zero: false, nice: true, insetLeft: 8, grid: true },
    y: { ...AXES.y, label: 'Logical qubits k' },
    marks: [
      plot.dot(entries, { ...position, fill, r, symbol: 'square', className: 'found' }),
      plot.tip(entries, plot.pointer({ ...position, title })),
    ],
  };
}
</script>

<template>
  <p class="about">
    {{ entries.length }} qubit stabiliser codes [[n, k, d]] with k > 0, each with a larger distance
    than <a href="https://www.codetables.de/" rel="noreferrer">Grassl’s table</a> had on the date
    shown. Every distance is proven. The table’s values were model-transcribed from a public copy,
    so check the live entry before you cite one.
  </p>
  <p class="about">
    <b>We claim no priority for any of them.</b> Others have announced improvements that the table
    lacks.
    <a href="https://github.com/ramuza0113-sketch/qecc-codetables-2026" rel="noreferrer"
      >Hashimoto</a
    >
    announced [[33, 11, 7]], [[34, 12, 7]], [[36, 26, 4]] and [[55, 33, 6]] in November 2026.
    <a href="https://arxiv.org/abs/2611.08744" rel="noreferrer">Girard</a> raises 1,873 cells with
    lengths from 53 up, which we could not compare one by one, and there are more such
    announcements.
  </p>
  <div class="card">
    <PlotFigure
      :options="chart"
      :height="380"
      class="chart"
      label="The cells in which we are above the table"
      @choose="choose($event as Entry)"
    />
    <p class="row note">
      <span class="mark code">■</span> 1 above the table
      <template v-if="entries.some(({ distance, bestKnown }) => distance > bestKnown + 1)">
        <span class="mark dual">■</span> 2 or more above
      </template>
    </p>
  </div>
  <div class="card">
    <table aria-label="Qubit codes">
      <thead>
        <tr>
          <th>Code</th>
          <th class="number">Table’s d</th>
          <th>Table’s date</th>
          <th class="optional">Pure</th>
          <th class="optional">Construction</th>
        </tr>
      </thead>
      <tbody>
        <EntryRows
          v-for="entry in entries"
          :key="entry.search"
          :name="quantumParameters(entry)"
          :is-chosen="isChosen(entry)"
          :columns="5"
          @toggle="choose(isChosen(entry) ? undefined : entry)"
        >
          <td class="number">{{ entry.bestKnown }}</td>
          <td class="unbroken">{{ entry.tableDate }}</td>
          <td class="optional">{{ entry.pure === null ? '' : entry.pure ? 'yes' : 'no' }}</td>
          <td class="optional">{{ entry.origin }}</td>
          <template #details>
            <section class="stack" aria-label="Entry">
              <p class="row apart">
                <a :href="withBase(`/data/${stabilizerFile(entry)}`)" download
                  >Download the stabiliser</a
                >
                <a :href="withBase('/explorer.html') + writeState(entry.code)"
                  >Open in the explorer</a
                >
                <a v-if="entry.codeTables" :href="entry.codeTables" rel="noreferrer"
                  >The live entry at codetables.de</a
                >
              </p>
              <p>To search at random for such a code:</p>
              <CommandLine :command="entry.search" />
              <p>To prove this one:</p>
              <CommandLine :command="proofCommand(entry)" />
            </section>
          </template>
        </EntryRows>
      </tbody>
    </table>
  </div>
</template>
