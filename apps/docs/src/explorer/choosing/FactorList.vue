<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import MathText from '../../display/MathText.vue';
import { groupDigits } from '../../display/numbers.js';
import RangePager from '../../display/RangePager.vue';
import AnswerStatus from '../running/AnswerStatus.vue';
import { ringOf } from '../state/state.js';
import { useAnswer } from '../running/use-run.js';
import { useState } from '../state/use-state.js';

const PAGE_SIZE = 6;

const { state } = useState();
const factors = useAnswer('listFactors', () => ringOf(state.value));
const from = ref(0);
watch(factors, () => (from.value = 0));

const summary = computed(() => {
  if (!factors.value) return '';
  const [count, power] = [factors.value.length, factors.value[0].multiplicity];
  const [noun, each] = count === 1 ? ['factor', ''] : ['factors', 'each '];
  return `${groupDigits(count)} irreducible ${noun}${power > 1 ? `, ${each}to the power ${power}` : ''}`;
});
</script>

<template>
  <AnswerStatus :answer="factors" doing="Factoring" />
  <details v-if="factors.value" open>
    <summary>{{ summary }}</summary>
    <div class="stack">
      <table aria-label="Factors">
        <thead>
          <tr>
            <th colspan="2">Factor</th>
            <th class="number">{{ state.hermitian ? 'Conjugate reciprocal' : 'Reciprocal' }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(factor, offset) in factors.value.slice(from, from + PAGE_SIZE)"
            :key="from + offset"
          >
            <th scope="row">
              f<sub>{{ from + offset + 1 }}</sub>
            </th>
            <td class="rest"><MathText :text="factor.polynomial" :most="80" /></td>
            <td v-if="factor.partner === from + offset" class="number note">itself</td>
            <td v-else-if="factor.partner < 0" class="number note">none</td>
            <td v-else class="number">
              f<sub>{{ factor.partner + 1 }}</sub>
            </td>
          </tr>
        </tbody>
      </table>
      <RangePager
        v-model="from"
        subject="factors"
        :total="factors.value.length"
        :page-size="PAGE_SIZE"
      />
    </div>
  </details>
</template>
