import { useEventListener } from '@vueuse/core';
import { useRoute } from 'vitepress';
import { onMounted, shallowRef, type Ref } from 'vue';

/**
 * Keeps a page's state after the # of its address, with an entry in the browser's history for each
 * change. A page that is rendered ahead has to start from the hash that it was rendered with.
 */
export function useAddress<State extends object>(
  read: (hash: string) => State,
  write: (state: State) => string,
  firstHash: string,
) {
  const state = shallowRef(read(firstHash)) as Ref<State>;
  const page = useRoute().path;
  onMounted(() => {
    // Without `.html`, VitePress would take a link to this page for one to another, and send no event.
    history.replaceState(history.state, '', page + location.search + location.hash);
    if (location.hash !== firstHash) state.value = read(location.hash);
  });

  useEventListener(['hashchange', 'popstate'], () => {
    if (location.pathname !== page) return;
    // An anchor, such as that of "Skip to content", is no new state.
    const isAnchor = /^#[\w-]+$/.test(location.hash);
    if (!isAnchor) state.value = read(location.hash);
    // VitePress scrolls to this position on a return, and ignores an entry that has no data.
    const data = (history.state as object | null) ?? { scrollPosition: scrollY };
    history.replaceState(data, '', isAnchor ? write(state.value) : location.href);
  });

  /** The link to the present state with some changes. */
  const linkTo = (changes: Partial<State>) => write({ ...state.value, ...changes });
  const show = (next: State) => {
    const link = write(next);
    if (link === linkTo({})) return;
    history.replaceState({ scrollPosition: scrollY }, '');
    history.pushState({ scrollPosition: scrollY }, '', link);
    state.value = read(link);
  };
  const go = (changes: Partial<State>) => show({ ...state.value, ...changes });
  return { state, linkTo, show, go };
}
