export function looksLikeBibtex(head: string): boolean {
  return /^[ \t]*@[ \t]*[a-z]+\s*[{(]/im.test(head);
}
