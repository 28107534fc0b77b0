import { ownWorks } from './own-works.js';
import { works } from './works.js';

const contenders = import.meta.glob('../contenders/*.js');

/** Loads a contender and makes its data, outside any timer. Then `measured()` does the work. */
globalThis.prepare = async (name, work, count) => {
  const contender = await contenders[`../contenders/${name}.js`]();
  globalThis.measured = await (works[work] ?? ownWorks[work])(
    contender,
    document.querySelector('main'),
    count,
  );
};
