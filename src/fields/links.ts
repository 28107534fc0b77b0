// Which addresses may become links and pictures. Anything else is only ever shown as text.

const LINK_SCHEMES = ['http:', 'https:', 'ftp:', 'mailto:', 'tel:', 'file:'];

function resolve(address: string, base?: string): URL | null {
  try {
    return address.trim() ? new URL(address, base) : null;
  } catch {
    return null;
  }
}

/** The absolute address to link to, or null if it is not a URL with a safe scheme. */
export function safeLink(address: string, base?: string): string | null {
  const url = resolve(/^www\./i.test(address) ? `https://${address}` : address, base);
  return url && LINK_SCHEMES.includes(url.protocol) ? url.href : null;
}

/** The absolute address of a picture, or null. */
export function safeImage(address: string, base?: string): string | null {
  const url = resolve(address, base);
  return url && /^(https?:|blob:|file:|data:image\/)/i.test(url.href) ? url.href : null;
}

/** An address that lies in or under the base's folder, relative to it. Any other stays as it is. */
export function relativeTo(address: string, base: string): string {
  const folder = resolve('.', base)?.href;
  const href = resolve(address)?.href;
  if (!folder || !href?.startsWith(folder)) return address;
  const rest = href.slice(folder.length);
  return resolve(rest, base)?.href === href ? rest : address;
}
