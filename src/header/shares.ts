import { clamp } from '../core/geometry.js';

export interface Claim {
  readonly share: number;
  readonly least: number;
  readonly most: number;
}

/** Divides room in proportion to shares, in whole pixels. What limits hold back goes to the others. */
export function divide(room: number, claims: readonly Claim[]): number[] {
  const sizes = new Map<Claim, number>();
  const sharesOf = (some: readonly Claim[]) => some.reduce((sum, { share }) => sum + share, 0);
  let open = claims;
  while (open.length > 0) {
    const unit = room / sharesOf(open);
    const excessOf = ({ share, least, most }: Claim) =>
      clamp(share * unit, least, most) - share * unit;
    // Limits that pull both ways may cancel out, so only the stronger side is settled in a round.
    const side = Math.sign(open.reduce((sum, claim) => sum + excessOf(claim), 0));
    const held = open.filter((claim) => excessOf(claim) !== 0 && excessOf(claim) * side >= 0);
    if (held.length === 0) break;
    for (const claim of held) sizes.set(claim, excessOf(claim) > 0 ? claim.least : claim.most);
    for (const claim of held) room -= sizes.get(claim)!;
    open = open.filter((claim) => !sizes.has(claim));
  }
  let shares = sharesOf(open);
  for (const claim of open) {
    const fair = claim === open.at(-1) ? room : (room * claim.share) / shares;
    const size = clamp(Math.floor(fair), claim.least, claim.most);
    sizes.set(claim, size);
    room -= size;
    shares -= claim.share;
  }
  return claims.map((claim) => sizes.get(claim)!);
}
