id: cast-without-cost
severity: warning
summary: A spell is cast, and the event does not say what was paid.
once: true
on: [CAST]
when: |
  let cost = event.data.cost;
  if (cost?.mana?.len ?? 0) > 0 { return false; }
  if event.data.get("inferred") == true || cost?.get("unknown") == true || !is_game(replay) { return false; }
  if cost == () { return event.data.lacks("cost"); }
  if !cost.lacks("alternative") || (cost.additional?.len ?? 0) > 0 { return false; }

  // The cost is given, and is empty. That is right for a spell that may have been free.
  let card = event.card;
  card.mana_value > 0 && card.zone.ends_with(":hand") && card.text != ()
      && !card.has(["alternative_cost", "cost_reducer"])
      && !card.abilities.some(|ability| ability.kind == "cost_change" || leaves_in_doubt(ability, "costs"))
      && "P" !in card.cost
      && !could_allow(state, ["casts_cards", "cost_reducer", "alternative_cost"])
message: ${event.card ?? "a spell"} is cast with no cost
at: /data/cost
label: the first case
help: give the mana paid as `cost.mana`, or name the other way to pay as `cost.alternative`
docs: |
  Without it, nothing can tell how a player spent their mana. An empty `cost` passes where the card is free, or a card in
  sight could make it so. A scenario's script needs no costs, nor does an event marked `inferred`, which an importer
  worked out after a gap in its log. A cost with `unknown: true` says that its producer did not log it.
examples:
  match:
    - board: { P1: { hand: { c1: Spark, c2: Spark } } }
      events: [{ a: P1, CAST: { card: c1 } }, { a: P1, CAST: { card: c2 } }]
      expect: { at: /events/0/data, count: 1 }
    - board: { P1: { hand: { c1: Spark } } }
      events: [{ a: P1, CAST: { card: c1, cost: { mana: [], additional: [], alternative: null } } }]
      expect: { at: /events/0/data/cost }
  no_match:
    - board: { P1: { hand: { c1: Spark, c2: Spark } } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{R}"] } } }
        - { a: P1, CAST: { card: c2, cost: { mana: [], alternative: cascade } } }
    - board: { P1: { hand: { c1: Spark } } }
      events: [{ a: P1, CAST: { card: c1, inferred: true } }]
    - name: Phyrexian mana, as Forge writes it
      cards: { Graft: { type: Instant, cost: "{P/G}", text: Draw a card. } }
      board: { P1: { hand: { c1: Graft } } }
      events: [{ a: P1, CAST: { card: c1, cost: { mana: [], additional: [], alternative: null } } }]
