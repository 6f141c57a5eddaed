<script setup lang="ts">
import { computed } from 'vue';
import type { Fault } from '../../engine/protocol.js';
import FaultNotice from '../running/FaultNotice.vue';
import { FORMS, knownForm } from './labels.js';
import { typedCode, typedOf } from '../state/state.js';
import { useDraft, useState } from '../state/use-state.js';

const OTHER_READINGS = [
  { reason: /row of coefficients/, form: 'coefficients', label: 'Read as coefficients' },
  { reason: /matrix over the ring/, form: 'ring-matrix', label: 'Read as a matrix over the ring' },
];

const { fault } = defineProps<{ fault: Fault | undefined }>();
const { state, go, linkTo } = useState();

const typed = computed(() => typedOf(state.value));
// The draft follows the open code, and stays while a code of a family is open.
function openText() {
  if (!typed.value) return undefined;
  const { form, text, integers, labels } = typed.value;
  return { form: knownForm(form), text, integers, labels };
}
const draft = useDraft(openText, { form: knownForm(''), text: '', integers: '', labels: '' });
const form = computed(() => FORMS[draft.form]);
const isOneLine = computed(() => draft.form === 'generators');

/** A text that is refused for being of another form can be opened as that. */
const remedy = computed(() =>
  OTHER_READINGS.find(({ reason }) => reason.test(fault?.position?.reason ?? '')),
);

function submit() {
  if (!draft.text.trim()) return;
  const options = form.value.options.map((name) => [name, draft[name].trim()] as const);
  go({ ...typedCode(draft.form, draft.text), ...Object.fromEntries(options) });
}

function onEnter(event: KeyboardEvent) {
  if (event.shiftKey || !(isOneLine.value || event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  submit();
}
</script>

<template>
  <form class="card" aria-labelledby="own-title" @submit.prevent="submit">
    <h2 id="own-title">Your own code</h2>
    <select v-model="draft.form" aria-label="How the code is given">
      <option v-for="({ label }, name) in FORMS" :key="name" :value="name">{{ label }}</option>
    </select>
    <textarea
      v-model="draft.text"
      :rows="draft.form.endsWith('matrix') ? 6 : 2"
      :wrap="isOneLine ? 'soft' : 'off'"
      :placeholder="form.example"
      autocapitalize="off"
      spellcheck="false"
      :aria-label="isOneLine ? 'Your own generators' : 'Your own rows'"
      :aria-invalid="fault !== undefined"
      aria-describedby="own-fault own-hint"
      @keydown.enter="onEnter"
    />
    <FaultNotice v-if="fault" id="own-fault" :fault :source="typed?.text" />
    <a v-if="remedy && typed" :href="linkTo(typedCode(remedy.form, typed.text))">{{
      remedy.label
    }}</a>
    <p id="own-hint" class="note">{{ form.hint }}</p>
    <div class="row">
      <select
        v-if="form.options.includes('integers')"
        v-model="draft.integers"
        aria-label="Integers"
        @change="submit"
      >
        <option value="">Integers: default</option>
        <option value="bits">Integers: bit patterns</option>
        <option value="mod-2">Integers: modulo 2</option>
        <option value="octal">Integers: octal polynomials</option>
      </select>
      <select
        v-if="form.options.includes('labels')"
        v-model="draft.labels"
        aria-label="Labels"
        @change="submit"
      >
        <option value="">Labels: default</option>
        <option value="1">Labels: leave out</option>
        <option value="0">Labels: there are none</option>
      </select>
      <button class="button last" type="submit">Open the code</button>
    </div>
  </form>
</template>
