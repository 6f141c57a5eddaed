<script setup lang="ts">
import { computed } from 'vue';
import MathText from '../../display/MathText.vue';
import RangePager from '../../display/RangePager.vue';
import type { CodeRequest } from '../../engine/requests.js';
import AnswerStatus from '../running/AnswerStatus.vue';
import LatticeFigure from './LatticeFigure.vue';
import { useAnswer } from '../running/use-run.js';
import { useState } from '../state/use-state.js';

const PAGE_SIZE = 8;
const MARKS = ['code', 'dual', 'hull'] as const;

const { code, factorCount } = defineProps<{ code: CodeRequest; factorCount: number }>();
const { state, go } = useState();

const position = computed(() => {
  const asked = Number(state.value.factor);
  return Number.isInteger(asked) && asked >= 1 && asked <= factorCount ? asked - 1 : 0;
});
const choose = (chosen: number) => go({ factor: String(chosen + 1) });
const from = computed(() => position.value - (position.value % PAGE_SIZE));

const page = () => ({ code, from: from.value, count: PAGE_SIZE });
const components = useAnswer('listComponents', page);
const lattice = useAnswer('describeLattice', () => ({ code, position: position.value }));
</script>

<template>
  <section class="card" aria-labelledby="components-title">
    <div>
      <h2 id="components-title">Components</h2>
      <p class="note">
        The ideal at each factor, with f for that factor. Choose one to see its lattice.
      </p>
    </div>
    <AnswerStatus :answer="components" doing="Splitting the code" />
    <div v-if="components.value" class="scroller">
      <table aria-label="Components">
        <thead>
          <tr>
            <th>Factor</th>
            <th class="number degree">Degree</th>
            <th v-for="mark in MARKS" :key="mark" class="mark" :class="mark">{{ mark }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="row in components.value"
            :key="row.position"
            :class="{ chosen: row.position === position }"
          >
            <th scope="row">
              <label>
                <input
                  type="radio"
                  name="factor"
                  :aria-label="`Factor ${row.position + 1}`"
                  :checked="row.position === position"
                  @change="choose(row.position)"
                />
                f<sub>{{ row.position + 1 }}</sub>
              </label>
            </th>
            <td class="number degree">{{ row.degree }}</td>
            <td v-for="mark in MARKS" :key="mark" class="ideal">
              <MathText :text="row[mark]" :most="64" />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <RangePager
      :model-value="from"
      subject="components"
      :total="factorCount"
      :page-size="PAGE_SIZE"
      @update:model-value="choose"
    />
    <AnswerStatus :answer="lattice" doing="Drawing the lattice" />
    <LatticeFigure v-if="lattice.value" :lattice="lattice.value" />
  </section>
</template>

<style scoped>
label {
  display: block;
  white-space: nowrap;
  cursor: pointer;
}

.tool label input {
  margin-right: 4px;
  vertical-align: -2px;
}

.ideal {
  width: 30%;
}

@media (width < 640px) {
  .degree {
    display: none;
  }

  .ideal {
    font-size: 13px;
  }
}
</style>
