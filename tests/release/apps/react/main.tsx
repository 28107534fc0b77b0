import { CollColumn, CollField, CollListView } from 'coll-widgets/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const books = [{ title: 'Emma' }, { title: 'Zadig' }];

function App() {
  const [chosen, setChosen] = useState('');
  const [filter, setFilter] = useState('');
  return (
    <>
      <CollField
        type="text"
        label="Filter"
        onInput={({ target }) => setFilter(String(target.value ?? ''))}
      />
      <CollListView
        label="Books"
        items={books}
        filter={filter}
        onSelectionChanged={({ detail }) => setChosen(detail.item?.data?.title ?? '')}
      >
        <CollColumn options={{ key: 'title' }} />
      </CollListView>
      <output>{chosen}</output>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
