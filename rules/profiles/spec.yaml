summary: The paper's own numbers, with our stand-ins where it gives none.
game: mtg
weights:
  resources:
    cap: 6
    production: 1.0
    land: 1.0
    rock: 0.9
    dork: 0.8
    fixing: 0.8
    colors_needed: 2
  board_presence:
    cap: 12
    power: 1.0
    toughness: 0.8
    flying: 0.8
    trample: 0.4
    first_strike: 0.4
    deathtouch: 0.6
    lifelink: 0.4
    hexproof_or_ward: 0.8
    summoning_sick: 0.85
    tapped: 0.90
    loyalty: 1.2
    planeswalker_engine: 1.5
    planeswalker_lock: 1.5
    engine_draw: 3.0
    engine_tokens: 2.0
    lock_piece: 3.5
    anthem: 1.5
    utility: 0.7
  tempo:
    cap: 2
    initiative: 1.2
    efficiency: 0.8
    untapped_source: 0.3
    shortest_clock: 1
  card_advantage:
    cap: 8
    hand: 1.0
    engines: 0.8
    engine_draw: 3.0
    tutor_engine: 2.0
    recast: 0.5
    recastable: 0.5
  life_pressure:
    cap: 1
    flying: 1.2
    menace: 1.1
    trample: 1.1
    block: 0.5
    least_damage: 1
  inevitability:
    cap: 10
    draw: 2.0
    token: 1.2
    mana: 1.3
    planeswalker: 1.5
    lock: 2.2
    protected_engine: 0.5
    recursion: 0.3
    # Ours: the paper feeds FormationValue into three dimensions, but gives no weights.
    formations: 0.3
  flexibility:
    cap: 6
    playable: 1.0
    instant: 0.6
    modal: 0.3
    selection: 0.4
  risk_information:
    cap: 4
    known_card: 1.0
    wide_unprotected: 0.7
    single_engine: 0.7
    low_life_vs_reach: 0.7
    topdeck_mode: 0.4
    # Ours: the paper names these conditions but gives no thresholds.
    wide_board: 4
    life_margin: 3
    topdeck_hand: 1
  synergy:
    cap: 6
    synergy: 0.9
    match_pair: 0.8
    redundant: 0.2
    alignment: 1.1
    reach: 1.0
    reach_scale: 2
    # Ours: the paper's archetype table in numbers, and how many pieces count as "high".
    aggro: { pressure: 1.0, board: 0.5, cards: 0, inevitability: 0, flexibility: 0, combo: 0, protection: 0 }
    control: { pressure: 0, board: 0, cards: 1.0, inevitability: 1.0, flexibility: 0, combo: 0, protection: 0 }
    combo: { pressure: 0, board: 0, cards: 0, inevitability: 0, flexibility: 1.0, combo: 1.0, protection: 1.0 }
    many_pieces: 3
    formations: 0.2
  explosiveness:
    cap: 15
    token_doubler: 0.5
    untap_effect: 0.3
    extra_combat: 0.4
    combo: 4.0
    counterspell: 0.3
    hexproof_piece: 0.2
    tutor: 0.4
    storm: 3.0
    # The paper says 5 to 10.
    storm_threshold: 7.5
    # Ours: the size of a combo.
    pieces_needed: 3
    formations: 1.0
  formation_value:
    one_shot: 0.5
    per_turn: 1.0
    unlimited: 1.5
    # Ours: the most that one formation's output counts for, be it unlimited.
    largest_output: 10
  reach:
    turns: 2

  # Ours: what stands in for a value that the log does not give.
  unknown:
    life: 20
    power: 2
    toughness: 2
    loyalty: 3
    mana_value: 3
    amount: 2
    permanent: 2.0
  # Ours: what a card in hand counts for when it is unseen, or has no facts.
  average_card:
    land: 0.3
    playable: 0.45
    instant: 0.12
    modal: 0.03
    recursion: 0.04
    reach: 0.12
    pump: 0.15

  # Ours: the score is this sum over the vector, and the win probability its logistic function.
  score:
    resources: 0.6
    board_presence: 1.0
    tempo: 0.2
    card_advantage: 0.8
    life_pressure: 1.5
    inevitability: 0.5
    flexibility: 0.2
    risk_information: 0.1
    synergy: 0.2
    explosiveness: 0.2
  stage:
    # In each player's own turns: when `score_late` counts in full, and where the stages of `tune`'s report end.
    late_turn: 10
    early_until: 4
    middle_until: 8
    # Above 0, the win probability inside a turn is that of how the turn is likely to end. The paper scores the board as it is.
    looks_ahead: 0
