<script setup lang="ts">
import published from '../../atlas/published.json';
import MathText from '../display/MathText.vue';
import { groupDigits, ringName } from '../display/numbers.js';
import BinaryChart from './BinaryChart.vue';
import { constructionOf, parametersOf } from './describe.js';
import { boundOf, cited, type AtlasEntry } from './entries.js';
import EntryDetails from './EntryDetails.vue';
import EntryRows from './EntryRows.vue';
import FirstWeights from './FirstWeights.vue';
import type { AtlasState } from './state.js';

const { chosen } = defineProps<{ entries: AtlasEntry[]; chosen: AtlasState }>();
defineEmits<{ choose: [entry: AtlasEntry | null] }>();

const isChosen = ({ imageLength, selfDualType }: AtlasEntry) =>
  imageLength === chosen.length && selfDualType === (chosen.type ?? selfDualType);
</script>

<template>
  <p class="about">
    For each even length up to 128 and each type, the self-dual binary code of the largest distance
    that we found: a G-invariant code, or the Gray image of a circulant or cyclic code. Every
    distance is proven. <b>None is claimed as a record</b>: at some lengths better codes may be
    known. Choose a code for its rows and the command that finds it.
  </p>
  <div class="card">
    <BinaryChart :entries @choose="$emit('choose', $event)" />
  </div>
  <div class="card">
    <table aria-label="Best codes">
      <thead>
        <tr>
          <th>Code</th>
          <th>Type</th>
          <th class="optional">Construction</th>
          <th class="optional">Weight enumerator</th>
          <th class="number optional">Group order</th>
          <th class="number">Bound</th>
          <th class="number">Published</th>
        </tr>
      </thead>
      <tbody>
        <EntryRows
          v-for="entry in entries"
          :key="entry.command"
          :name="parametersOf(entry)"
          :is-chosen="isChosen(entry)"
          :columns="7"
          @toggle="$emit('choose', isChosen(entry) ? null : entry)"
        >
          <td class="unbroken">
            {{ entry.selfDualType }}<span v-if="entry.extremal" class="note">, extremal</span>
          </td>
          <td class="optional">
            {{ constructionOf(entry) }} over
            <MathText class="unbroken" :text="ringName(entry)" />
          </td>
          <td class="optional">
            <FirstWeights :weights="entry.weights" :parameters="entry.enumeratorParameters" />
          </td>
          <td class="number optional">{{ groupDigits(entry.order) }}</td>
          <td class="number">{{ boundOf(entry) }}</td>
          <td v-for="(code, at) in [cited('distances', entry)]" :key="at" class="number unbroken">
            <span v-if="!code" class="note">we know none</span>
            <template v-else>
              {{ code.distance }}<b v-if="code.distance > entry.distance">, above ours</b> {{ ' '
              }}<a
                class="note"
                :href="code.source.url"
                :title="code.source.authors"
                rel="noreferrer"
                >[{{ code.reference }}]</a
              >
            </template>
          </td>
          <template #details><EntryDetails :entry /></template>
        </EntryRows>
      </tbody>
    </table>
  </div>
  <section class="stack about" aria-labelledby="terms-title">
    <h2 id="terms-title">Terms and sources</h2>
    <p>
      A self-dual code is of Type II if all its weights are multiples of 4, and of Type I otherwise.
      It is <em>extremal</em> if it meets the bound of Rains, which at many lengths no code does.
      When 24 divides the length, a Type I code falls at least 2 short. The bound shown allows for
      that, or is the highest possible distance by [1] where that is less. B<sub>w</sub> is the
      number of vectors of weight w in the shadow. The values shown fix the weight enumerator.
      <em>Best in this family</em> means that no code of that form, twist, ring and length does
      better under the default Gray map. In a row or a twist, bit bk + t of an integer is the
      coefficient of a<sup>b</sup>u<sup>t</sup>, so that 3 is 1 + u if k > 1.
    </p>
    <p>
      A published distance is the highest for that length and type in the sources below. Where we
      know none, a code as good as ours or better may well be published elsewhere.
    </p>
    <ol aria-label="Sources">
      <li v-for="({ authors, source, url }, at) in published" :key="source">
        [{{ at + 1 }}] <a :href="url" rel="noreferrer">{{ authors }}, {{ source }}</a>
      </li>
    </ol>
  </section>
</template>

<style scoped>
@media (width < 480px) {
  .tool td.unbroken {
    white-space: normal;
  }
}
</style>
