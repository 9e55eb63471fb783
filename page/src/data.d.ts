// What `src/render/page/` writes into a page. A player is their seat's number, from 0.

export interface Game {
  file: string;
  type: string | null;
  profile: string;
  result: string;
  /** The player through whose eyes the game is shown. */
  view: number | null;
  /** Who sits at the bottom at first. */
  home: number;
  criticalTurn: number | null;
  warnings: string[];
  players: Player[];
  dimensions: { name: string; title: string; summary: string }[];
  /** The first is the opening position. */
  steps: Step[];
  /** The first is a whole `Frame`, and each other a patch to the one before it. */
  frames: unknown[];
  // Frames and steps refer to these by index, and so do players.
  cards: Card[];
  pieces: Piece[];
  words: string[];
  readings: Reading[];
  formations: Formation[];
  graphs: Graph[];
}

export interface Player {
  id: string;
  name: string;
  deck: string | null;
  statistics: number[];
  /** By the turn's number. */
  turns: Record<string, number[] | undefined>;
}

export interface Reading {
  /** A card in a list has none. */
  title?: string;
  text?: string;
  rating?: string;
  tone?: Tone;
  /** The title of the statistic that gave the rating. */
  by?: string;
  /** For a list of cards: a reading for each, with how it was rated over the whole game. */
  cards?: number[];
}

export type Tone = "great" | "good" | "neutral" | "fair" | "bad";

export interface Step {
  turn: number;
  active?: number;
  phase?: string;
  /** Who decided, if anyone did. */
  player?: number;
  text: string;
  details?: string[];
  trade?: string[];
  /** What the choice and the draw did to the win probability of whoever moved. */
  chose?: number;
  drew?: number;
  /** Indexes of frames. */
  before: number;
  after: number;
  stack?: StackItem[];
  /** By the piece's `id`. */
  combat?: Record<string, Fighting | undefined>;
  notes?: Note[];
}

export type Fighting = [role: "attacks" | "blocks", target: string | null];

export interface StackItem {
  piece?: number;
  kind: string;
  player?: number;
  targets?: string[];
  /** Missing while it is on the stack, or if the log does not say. */
  outcome?: string;
}

export interface Note {
  kind: "mistake" | "swing" | "marker" | "note" | "alternative" | "finding";
  text: string;
  help?: string;
  /** Where it comes from, such as a rule's id. */
  source?: string;
  /** For a swing: what happened, and what it did to this player's win probability. */
  what?: string;
  player?: number;
  change?: number;
}

export type Frame = Seat[];

export interface Seat {
  life: number | null;
  out: boolean;
  counters: Counter[];
  chance: number;
  /** With the cards that have no name. Null where the log does not say. */
  sizes: Record<"hand" | "library" | "graveyard", number | null>;
  field: number[];
  hand: number[];
  graveyard: number[];
  exile: number[];
  command: number[];
  dimensions: Dimension[];
  formations: number[];
}

export type Counter = [kind: string, count: number];
export type Dimension = [value: number, raw: number, cap: number, terms: Term[]];
/** The name and the cards are indexes of words. */
export type Term = [name: number, you: number, opponents: number, yourCards: number[], theirCards: number[]];

/** What is printed on a card. Null is unknown. */
export interface Card {
  name: string;
  cost: string | null;
  type: string | null;
  text: string | null;
  size: string | null;
  /** Letters of WUBRG. */
  colors: string;
}

/** A card or token as it is at one moment. */
export interface Piece {
  /** It stays the same through the game. */
  id: number;
  card?: number;
  row?: "land" | "creature";
  size?: string;
  /** Which of its card's faces is up, if not the front. */
  face?: number;
  copyOf?: string;
  /** Its type line, where that is not the printed one. */
  type?: string;
  /** Keywords that are not printed on it, and printed ones that it lacks. */
  gains?: string[];
  loses?: string[];
  tapped?: true;
  sick?: true;
  token?: true;
  faceDown?: true;
  damage?: number;
  counters?: Counter[];
  /** The name of what it is attached to. */
  on?: string;
}

export interface Formation {
  graph: number;
  /** For each node of the graph. Null where it is missing, and empty where another node supplies it. */
  cards: (string[] | null)[];
  verdict: string;
  lethal: boolean;
  output: string | null;
  gaps: string[];
}

export interface Graph {
  name: string;
  summary: string;
  /** One for each node. */
  labels: string[];
  edges: { from: number; to: number; kind: string; closesLoop: boolean }[];
}

export interface Index {
  games: Entry[];
  /** The headings of each group's `means`. */
  averaged: string[];
  decks: Group[];
  players: Group[];
  outliers: { game: number; text: string }[];
}

export interface Entry {
  file: string;
  /** The folders and name of its page, from the index. */
  path: string[];
  type: string | null;
  players: string[];
  decks: string[];
  result: string;
  turns: number;
  criticalTurn: number | null;
  mistakes: number;
  /** Whose `chances` they are, after each turn. */
  home: number;
  chances: number[];
}

export interface Group {
  name: string;
  games: number;
  winRate: number | null;
  interval: [low: number, high: number] | null;
  onPlay: string;
  onDraw: string;
  means: (number | null)[];
  rankings: [title: string, cards: string][];
}
