import type { FieldValues } from 'coll-widgets/collection';

/** The regions and their grapes are real. The producers are made up. */
type Row = [
  producer: string,
  varietal: string,
  vintage: number,
  type: string,
  appellation: string,
  country: string,
  bottles: number,
  drinkBy: number,
  rating: number,
  notes: string,
];

// prettier-ignore
const ROWS: Row[] = [
  ['Domaine Héron Distrait', 'Pinot Noir', 2019, 'Red', 'Côte de Beaune', 'France', 6, 2031, 5,
    'Sour cherry and damp leaves. Open an hour ahead.'],
  ['Domaine Héron Distrait', 'Chardonnay', 2021, 'White', 'Côte de Beaune', 'France', 3, 2029, 4,
    'Lemon and hazelnut, with little oak.'],
  ['Cantina Gufo Assonnato', 'Nebbiolo', 2016, 'Red', 'Barolo', 'Italy', 4, 2040, 5,
    'Roses and tar. Still firm, so there is no hurry.'],
  ['Weingut Schiefe Sonnenuhr', 'Riesling', 2020, 'White', 'Mosel', 'Germany', 8, 2035, 4,
    'Off-dry, with green apple and slate.'],
  ['Bodega Reloj Parado', 'Tempranillo', 2018, 'Red', 'Rioja', 'Spain', 5, 2032, 4,
    'Dried cherry, vanilla and leather. Good with lamb.'],
  ['Maison Bulle Timide', 'Chardonnay', 2015, 'Sparkling', 'Champagne', 'France', 2, 2030, 5,
    'Brioche and chalk. Kept for an occasion.'],
  ['Quillmarrow Estate', 'Sauvignon Blanc', 2024, 'White', 'Marlborough', 'New Zealand', 6, 2028, 3,
    'Gooseberry and cut grass.'],
  ['Quinta Caracol Veloz', 'Touriga Nacional', 2017, 'Red', 'Douro', 'Portugal', 3, 2033, 4,
    'Violets and black plum.'],
  ['Finca Nube Perezosa', 'Malbec', 2021, 'Red', 'Mendoza', 'Argentina', 7, 2030, 3,
    'Blackberry and cocoa, for weekdays.'],
  ['Bodega Reloj Parado', 'Macabeo', 2022, 'Sparkling', 'Cava', 'Spain', 4, 2028, 3,
    'Pear and almond. Very dry.'],
];

export const wines: FieldValues[] = ROWS.map(
  ([
    producer,
    varietal,
    vintage,
    type,
    appellation,
    country,
    quantity,
    drinkBy,
    rating,
    notes,
  ]) => ({
    producer,
    varietal,
    vintage,
    type: `${type} Wine`,
    appellation,
    country,
    quantity,
    'drink-by': drinkBy,
    rating,
    description: notes,
  }),
);
