import 'coll-widgets/listview';
import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';

const app = createApp({
  setup: () => ({
    books: ref([{ title: 'Emma' }, { title: 'Zadig' }]),
    chosen: ref(''),
    filter: ref(''),
  }),
  template: `
    <input aria-label="Filter" v-model="filter" />
    <coll-listview label="Books" :items="books" :filter="filter"
      @coll-selection-changed="chosen = $event.detail.item?.data.title">
      <coll-column :key.attr="'title'"></coll-column>
    </coll-listview>
    <output>{{ chosen }}</output>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('coll-');
app.mount('#app');
