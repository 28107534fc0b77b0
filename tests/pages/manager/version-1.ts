/**
 * Writes a database exactly as the first release left it. It runs in the page, and shares no code
 * with the app. Users have such databases, so it is never edited: a new version gets a new file.
 */
export function writeVersion1() {
  const request = indexedDB.open('coll-widgets-manager', 1);
  request.onupgradeneeded = () => {
    const database = request.result;
    const collections = database.createObjectStore('collections', { keyPath: 'id' });
    const pages = database.createObjectStore('pages', { keyPath: ['collection', 'number'] });
    const images = database.createObjectStore('images', { keyPath: ['collection', 'image.id'] });
    database.createObjectStore('flags').put(true, 'seeded');

    collections.put({
      id: 'lx2k9a01-1f3b',
      revision: 7,
      header: {
        version: 1,
        type: 'book',
        title: 'Attic',
        fields: [
          { name: 'title', title: 'Title', type: 'text', permanent: true, formatting: 'title' },
          {
            name: 'author',
            title: 'Author',
            type: 'text',
            multiple: true,
            groupable: true,
            formatting: 'name',
          },
          { name: 'pub_year', title: 'Year', type: 'number' },
          { name: 'binding', title: 'Binding', type: 'choice', choices: ['Cloth', 'Calf'] },
          { name: 'read', title: 'Read', type: 'checkbox' },
          { name: 'bought', title: 'Bought', type: 'date', properties: { origin: 'mine' } },
          { name: 'rating', title: 'Rating', type: 'rating', minimum: 1, maximum: 5 },
          { name: 'link', title: 'Link', type: 'url' },
          { name: 'notes', title: 'Notes', type: 'paragraph' },
          { name: 'parts', title: 'Parts', type: 'table', columns: ['Part', 'Page'] },
          { name: 'cover', title: 'Cover', type: 'image' },
          { name: 'mark', title: 'Mark', type: 'dependent', template: '%{binding}/%{pub_year}' },
        ],
        filters: [
          {
            name: 'Victorian',
            match: 'all',
            rules: [{ field: 'pub_year', operator: 'less-than', pattern: '1901' }],
          },
        ],
        borrowers: [
          {
            name: 'The library',
            uid: 'b1',
            loans: [{ uid: 'l1', entryId: 300, loanDate: '2026-01-05', note: 'For a display' }],
          },
        ],
        macros: { lon: 'London' },
        preamble: '\\relax',
        nextId: 305,
        order: [
          [300, 1],
          [1, 2],
        ],
      },
    });
    pages.put({
      collection: 'lx2k9a01-1f3b',
      number: 0,
      entries: [
        { id: 1, values: { title: 'Kim', pub_year: 1901 } },
        { id: 2, values: { title: 'Nostromo', pub_year: 1904 } },
      ],
    });
    pages.put({
      collection: 'lx2k9a01-1f3b',
      number: 1,
      entries: [
        {
          id: 300,
          values: {
            title: 'The Gilded Age',
            author: ['Mark Twain', 'Charles Dudley Warner'],
            pub_year: 1873,
            binding: 'Calf',
            read: true,
            bought: '2019-04',
            rating: 4,
            link: 'https://example.org/gilded',
            notes: 'Foxed.',
            parts: [['Preface', '5']],
            cover: 'dot.gif',
          },
        },
      ],
    });
    const gif = atob('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7');
    images.put({
      collection: 'lx2k9a01-1f3b',
      image: {
        id: 'dot.gif',
        format: 'gif',
        bytes: Uint8Array.from(gif, (byte) => byte.charCodeAt(0)),
      },
    });
  };
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
