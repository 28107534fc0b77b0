// XML's rules for names, without the colon and within the Basic Multilingual Plane.
const START =
  'A-Za-z_\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd';
const NAME = new RegExp(`^[${START}][\\u0300-\\u036f\\d.\\xb7${START}-]*$`);

export function isXmlName(name: string): boolean {
  return NAME.test(name);
}
